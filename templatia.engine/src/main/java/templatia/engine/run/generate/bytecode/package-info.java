/**
 * A small assembler for hidden classes of one method. It knows nothing of templates. Each local
 * keeps one type and the stack is empty at every label, so one stack map frame serves them all.
 */
package templatia.engine.run.generate.bytecode;
