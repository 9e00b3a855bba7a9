/** Implements the API on top of the stages, each of which has a package below this one. */
package templatia.engine;
