/**
 * Turns the plan of a template that is used often into a class of its own. Such a class gives the
 * answer that the general matcher or renderer would give, or hands over to it; it never explains a
 * failure. A plan with a step that is not known here stays on the general path.
 *
 * <p>The compilers write calls, by name, to the small helpers in {@code support}.
 */
package templatia.engine.run.generate;
