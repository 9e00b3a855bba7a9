/** Compiles and runs the Java examples of README.md and docs/, and checks their links. */
package templatia.acceptance.docs;
