/** Holds today's code to what each release offered and wrote. See docs/compatibility.md. */
package templatia.acceptance.release;
