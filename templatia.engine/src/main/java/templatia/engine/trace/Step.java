package templatia.engine.trace;

import templatia.engine.plan.Op;

/** A visit of the matcher. Its depth is the number of steps that lead to it. */
record Step(Op op, int position, int depth) {}
