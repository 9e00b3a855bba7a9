/** A Spark job on an access log, checked against the same work done in one JVM. */
package templatia.spark;
