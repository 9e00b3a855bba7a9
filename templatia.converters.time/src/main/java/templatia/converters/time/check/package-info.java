/** What a format of letters lacks, repeats or gets wrong. It runs as a template is built. */
package templatia.converters.time.check;
