/** Characters, limits and the wording of messages. Every stage uses this; it uses none of them. */
package templatia.engine.text;
