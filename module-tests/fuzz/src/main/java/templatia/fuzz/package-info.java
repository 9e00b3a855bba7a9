/** Runs Jazzer on each of the targets. */
package templatia.fuzz;
