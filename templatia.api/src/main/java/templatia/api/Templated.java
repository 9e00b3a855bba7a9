package templatia.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record or class its pattern, or an enum constant its text.
 *
 * <pre>
 * &#64;Templated("{host}[:{port|default:80}]?")
 * record Endpoint(String host, int port) {}
 * </pre>
 *
 * <p>Nested in another template, the type keeps its own pattern and options.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Templated {
  /**
   * The pattern. On an enum constant it is plain text.
   *
   * @return the pattern, or empty for the default template
   */
  String value() default "";

  /**
   * The options, to which a call may add.
   *
   * @return the options
   */
  TemplateOption[] options() default {};

  /**
   * What the default template puts between a name and its value.
   *
   * @return plain text
   */
  String keyValueSeparator() default " = ";

  /**
   * What the default template puts between components.
   *
   * @return plain text
   */
  String fieldSeparator() default "\n";

  /**
   * Among the variants of a sealed type, the higher is tried first.
   *
   * @return the priority
   */
  int priority() default 0;
}
