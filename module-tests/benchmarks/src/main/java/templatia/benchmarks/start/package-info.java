/** Measures what a first template adds to a new JVM. */
package templatia.benchmarks.start;
