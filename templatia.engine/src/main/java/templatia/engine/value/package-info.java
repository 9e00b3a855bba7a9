/** The text of one value, whatever stands around it: its converter, its codings and its field. */
package templatia.engine.value;
