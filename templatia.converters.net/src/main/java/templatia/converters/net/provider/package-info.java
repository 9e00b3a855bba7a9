/**
 * The converters. Every program creates all of them as it starts, so they have no state and no
 * common superclass, and leave their work to classes that load on first use.
 */
package templatia.converters.net.provider;
