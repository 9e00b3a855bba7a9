/** Each job's input, and every contender's way of turning it into the same typed result. */
package templatia.benchmarks.jobs;
