/** Makes values from captures, and objects where they contradict each other or a constructor. */
package templatia.engine.run.match.assemble;
