/** Turns each construct of a pattern, and each kind of type, into steps. */
package templatia.engine.bind.build;
