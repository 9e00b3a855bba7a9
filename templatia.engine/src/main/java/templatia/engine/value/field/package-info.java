/**
 * One placeholder's text, in both directions. From the outside in: padding, the text of an absent
 * value, codings, limits, and the converter.
 */
package templatia.engine.value.field;
