/**
 * Finds the first reading. It backtracks with its own stack and remembers where it has been, so it
 * is linear wherever a failure does not depend on the values read.
 */
package templatia.engine.run.match.search;
