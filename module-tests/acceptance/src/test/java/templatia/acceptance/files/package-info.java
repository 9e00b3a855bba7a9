/** Reading and writing files with real templates. */
package templatia.acceptance.files;
