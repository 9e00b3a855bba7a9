package templatia.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a record's component, or a class's field, its key, format and modifiers.
 *
 * <pre>
 * record Db(String host, &#64;TemplateField(modifiers = "default:5432|range:1:65535") int port) {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface TemplateField {
  /**
   * The key in a keyed layout and in the default template. A pattern still uses the name.
   *
   * @return the key, or empty for the component's name
   */
  String key() default "";

  /**
   * The format, wherever a placeholder gives none.
   *
   * @return what would follow the colon in a placeholder
   */
  String format() default "";

  /**
   * The modifiers, wherever a placeholder gives none. {@code secret} always holds.
   *
   * @return what would follow the first {@code |} in a placeholder
   */
  String modifiers() default "";
}
