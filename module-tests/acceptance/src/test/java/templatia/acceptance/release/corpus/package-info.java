/** Templates and values for a release to write, and the files that keep what it wrote. */
package templatia.acceptance.release.corpus;
