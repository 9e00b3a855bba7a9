/** The link between the API and our other jars. It is no API, and may change in any release. */
package templatia.api.internal;
