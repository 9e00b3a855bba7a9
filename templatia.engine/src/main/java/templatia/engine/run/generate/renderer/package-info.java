/** Writes the code of a renderer, with its checks that the text reads back. */
package templatia.engine.run.generate.renderer;
