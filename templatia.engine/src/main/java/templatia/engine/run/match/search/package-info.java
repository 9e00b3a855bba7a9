/**
 * Reads text by a plan. The matcher backtracks with its own stack and remembers where it has been,
 * so it is linear wherever a failure does not depend on the values read. All errors come from here.
 */
package templatia.engine.run.match.search;
