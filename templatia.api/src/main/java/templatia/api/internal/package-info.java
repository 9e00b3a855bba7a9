/** The link between the API and the engine. It is no API, and may change in any release. */
package templatia.api.internal;
