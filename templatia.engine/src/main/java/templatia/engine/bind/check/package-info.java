/** The checks that a plan can read back what it writes. */
package templatia.engine.bind.check;
