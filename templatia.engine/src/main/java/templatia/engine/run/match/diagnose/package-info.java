/** Turns the furthest failure of a search into an error. */
package templatia.engine.run.match.diagnose;
