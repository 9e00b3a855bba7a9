/** Builds a placeholder's field from its format and modifiers. */
package templatia.engine.bind.field;
