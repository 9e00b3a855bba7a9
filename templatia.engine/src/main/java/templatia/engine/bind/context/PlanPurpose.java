package templatia.engine.bind.context;

/** What a plan is for. */
public enum PlanPurpose {
  /** Rendering, and parsing unless it has rows. Only this plan is checked. */
  MAIN,
  /** Parsing lines in any order. */
  ROWS,
  /** Finding matches in a longer text. */
  SCAN,
  /** Reading the default template as people type a settings file. */
  SETTINGS
}
