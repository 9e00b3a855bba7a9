/**
 * Converts both ways between values and text through one template. Start at {@link
 * templatia.api.Template}.
 */
@SuppressWarnings("module") // The others are compiled after this module, so javac cannot see them.
module templatia.api {
  exports templatia.api;
  exports templatia.api.internal to
      templatia.engine,
      templatia.converters.net,
      templatia.converters.time;

  uses templatia.api.internal.Engine;
}
