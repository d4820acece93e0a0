package org.graphbase.support;

/**
 * Watches long work, and can stop it. The work reports several times a second, from any thread. To
 * cancel, throw {@link java.util.concurrent.CancellationException} from {@link #report}.
 */
@FunctionalInterface
public interface Progress {
  /** Shows nothing, and never cancels. */
  Progress NONE = (stage, done, total) -> {};

  /**
   * Tells how far the work has come.
   *
   * @param stage what is being done, such as "Ordering the vertices"
   * @param done how many steps of the stage are done
   * @param total how many steps the stage has, or 0 if that is not known
   */
  void report(String stage, long done, long total);
}
