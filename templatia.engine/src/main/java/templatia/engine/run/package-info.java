/** Runs a plan: it matches text, renders values, generates code for both, and traces a match. */
package templatia.engine.run;
