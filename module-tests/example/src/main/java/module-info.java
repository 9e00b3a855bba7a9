/** An application that knows only the API. The engine and the converters are found at run time. */
module templatia.example {
  requires templatia.api;

  opens templatia.example to
      templatia.api;
}
