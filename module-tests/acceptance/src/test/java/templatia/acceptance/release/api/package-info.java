/** The exported API as a list of facts, and the ways in which a change breaks a program. */
package templatia.acceptance.release.api;
