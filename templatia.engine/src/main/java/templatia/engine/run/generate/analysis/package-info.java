/** What is known of a plan before any text is seen, which decides what its code must check. */
package templatia.engine.run.generate.analysis;
