/** The smallest pieces of date text: digits, offsets, ids of zones, format letters and extents. */
package templatia.converters.time.text;
