/** What the library promises, by behaviour: examples through the public API, and real logs. */
package templatia.acceptance.contract;
