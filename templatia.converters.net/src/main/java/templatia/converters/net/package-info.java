/** The network values that the JDK lacks: a block of IP addresses, and a MAC address. */
package templatia.converters.net;
