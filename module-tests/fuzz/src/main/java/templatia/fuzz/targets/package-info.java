/** What is fuzzed, and what must hold. A new target is listed in {@code Target.all()}. */
package templatia.fuzz.targets;
