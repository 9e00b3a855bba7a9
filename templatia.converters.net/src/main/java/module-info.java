module templatia.converters.net {
  requires templatia.api;
}
