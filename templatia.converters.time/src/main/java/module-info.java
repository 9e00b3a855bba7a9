module templatia.converters.time {
  requires templatia.api;
}
