package org.graphbase.text;

import java.util.Locale;

/** How much a problem matters. Only an error stops a command. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** The name that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
