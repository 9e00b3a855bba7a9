/**
 * Runs the binder inside javac, so that a bad template fails the build. Only javac loads this
 * package, which is why {@code java.compiler} and {@code jdk.compiler} are not needed at run time.
 */
package templatia.engine.javac;
