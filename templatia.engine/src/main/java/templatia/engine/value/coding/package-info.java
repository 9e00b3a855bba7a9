/** The codings: ways to write any text so that it comes back, whatever stands around it. */
package templatia.engine.value.coding;
