/** Shows that tree in a terminal or as a page. */
package templatia.engine.run.trace.view;
