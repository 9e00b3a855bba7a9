/** The engine behind {@code templatia.api}. It exports nothing. */
module templatia.engine {
  requires templatia.api;
  requires static java.compiler;
  requires static jdk.compiler;

  uses templatia.api.TypeConverter;

  provides templatia.api.internal.Engine with
      templatia.engine.TemplateEngine;
}
