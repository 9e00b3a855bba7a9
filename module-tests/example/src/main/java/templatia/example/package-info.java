/**
 * The example app. {@link templatia.example.Tour} shows templates of records, and {@link
 * templatia.example.Conversion} reads a user's file with a pattern given at run time.
 */
package templatia.example;
