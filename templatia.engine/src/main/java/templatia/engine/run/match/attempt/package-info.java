/** Where one attempt at a reading stands, and what it has captured on the way. */
package templatia.engine.run.match.attempt;
