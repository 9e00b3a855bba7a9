/**
 * Joins a pattern, a type and converters into a plan, and finds every problem on the way. It runs
 * the same under javac, where types have no classes. {@link templatia.engine.bind.build.Binder}
 * shows the order of the work.
 */
package templatia.engine.bind;
