/**
 * Explains a match. The matcher runs twice: first to learn which steps lead to the match or to the
 * furthest failure, then to fold them into a tree of bounded size, with the other attempts beside
 * them. Two views show that tree. Start at {@link templatia.engine.run.trace.Traces}.
 */
package templatia.engine.run.trace;
