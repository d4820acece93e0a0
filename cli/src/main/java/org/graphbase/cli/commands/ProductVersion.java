package org.graphbase.cli.commands;

import java.util.Objects;

/** The version of GraphBase Tools, from the jar's manifest. */
public final class ProductVersion {
  private ProductVersion() {}

  public static String get() {
    return Objects.requireNonNullElse(
        ProductVersion.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
