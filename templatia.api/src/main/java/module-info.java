/**
 * Converts both ways between values and text through one template. Start at {@link
 * templatia.api.Template}.
 */
@SuppressWarnings("module") // The engine is compiled after this module, so javac cannot see it.
module templatia.api {
  exports templatia.api;
  exports templatia.api.internal to
      templatia.engine;

  uses templatia.api.internal.Engine;
}
