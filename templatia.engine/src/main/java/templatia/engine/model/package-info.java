/** Describes Java types in one way for reflection and for javac, so that both share the binder. */
package templatia.engine.model;
