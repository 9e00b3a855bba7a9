/**
 * A template as a graph of steps, which the matcher and the renderer both walk. The binder fills
 * the nodes in; nothing changes once a {@link templatia.engine.plan.Plan} holds them.
 */
package templatia.engine.plan;
