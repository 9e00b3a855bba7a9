/** Runs the jobs under JMH, and prints the tables of docs/performance.md. */
package templatia.benchmarks;
