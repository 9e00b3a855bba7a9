/** Compiles real sources with the engine on the processor path, on every JDK that is installed. */
package templatia.acceptance.javac;
