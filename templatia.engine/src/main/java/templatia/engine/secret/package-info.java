/** Keeps input and values out of the errors of a template with a secret. */
package templatia.engine.secret;
