package templatia.api;

import java.util.List;

/**
 * A top-level part of a pattern.
 *
 * <pre>{@code
 * template.segments().stream().flatMap(part -> part.names().stream()).toList()  // names in use
 * template.segments().stream().map(Segment::source).collect(joining())          // the pattern
 * }</pre>
 */
public interface Segment {
  /** What a segment is. Later releases may add kinds. */
  enum Kind {
    /** Plain text, with any doubled braces, or quoted text in braces. */
    LITERAL,
    /** {@code {name}}. */
    PLACEHOLDER,
    /** {@code [ … ]?}. */
    OPTIONAL_SECTION,
    /** {@code [ … ]*}. */
    REPEATED_SECTION,
    /** {@code {if x} … {/if}}, with all its branches. */
    CONDITION,
    /** <code>{&gt;name}</code>. */
    PARTIAL,
    /** {@code {# … }}. */
    COMMENT
  }

  /**
   * Returns what this is.
   *
   * @return the kind
   */
  Kind kind();

  /**
   * Returns this part of the pattern, as typed.
   *
   * @return the pattern from {@link #start} to {@link #end}
   */
  String source();

  /**
   * Returns where this begins in the pattern.
   *
   * @return an index from 0
   */
  int start();

  /**
   * Returns where this ends in the pattern.
   *
   * @return the index after its last character
   */
  int end();

  /**
   * Returns the names and paths used in this part, at any depth, without {@code _}.
   *
   * @return each once, in order
   */
  List<String> names();
}
