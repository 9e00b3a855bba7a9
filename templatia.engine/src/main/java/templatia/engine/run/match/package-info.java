/** Reads text by a plan. The search finds a reading, and only if there is none is it diagnosed. */
package templatia.engine.run.match;
