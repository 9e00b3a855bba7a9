/** Makes values from entries, and settings from values. */
package templatia.engine.layout.values;
