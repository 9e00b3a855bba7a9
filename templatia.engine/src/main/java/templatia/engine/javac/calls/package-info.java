/** Finds templates that are built by a call, through the Compiler Tree API. */
package templatia.engine.javac.calls;
