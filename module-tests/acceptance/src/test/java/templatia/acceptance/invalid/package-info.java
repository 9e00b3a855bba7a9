/** What an invalid template is told: the cause, the place and the remedy. */
package templatia.acceptance.invalid;
