/**
 * What generated code calls. The methods are small, so that the JIT compiler inlines them, and the
 * objects are records, whose fields it takes for constants.
 */
package templatia.engine.run.generate.support;
