package templatia.engine.run.trace.tree;

import templatia.engine.plan.Step;

/** A visit of the matcher. Its depth is the number of steps that lead to it. */
public record Visit(Step step, int position, int depth) {}
