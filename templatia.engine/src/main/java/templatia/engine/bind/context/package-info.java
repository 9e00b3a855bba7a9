/** What a template is built from, and what is known at one place in its pattern. */
package templatia.engine.bind.context;
