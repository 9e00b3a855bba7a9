/**
 * Starts real JVMs on the built jars, in every way of deploying. The programs that they run are the
 * modules in {@code src/test/fixtures}, which print what they found as properties.
 */
package templatia.deployment;
