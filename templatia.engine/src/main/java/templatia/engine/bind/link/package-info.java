/** States the rules on where each value ends, once its neighbours are known. */
package templatia.engine.bind.link;
