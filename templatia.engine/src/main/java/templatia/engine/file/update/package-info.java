/** Updates a text or a file in place. */
package templatia.engine.file.update;
