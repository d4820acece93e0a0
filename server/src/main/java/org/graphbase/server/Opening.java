package org.graphbase.server;

import static java.util.Objects.requireNonNull;

import org.graphbase.server.protocol.OpenFile;
import org.jspecify.annotations.Nullable;

/**
 * One file from its opening to its closing. It numbers the versions itself, because a client's
 * numbers start again when the file is reopened.
 */
final class Opening {
  /** A version with its place in the order of all. */
  record Revision(long number, OpenFile file) {}

  private final String uri;
  private volatile @Nullable Revision latest;
  private long published = -1;

  Opening(OpenFile first) {
    uri = first.uri();
    latest = new Revision(0, first);
  }

  String uri() {
    return uri;
  }

  /** The latest revision, or null once the file is closed. */
  @Nullable Revision revision() {
    return latest;
  }

  @Nullable OpenFile latest() {
    Revision now = latest;
    return now == null ? null : now.file();
  }

  void advance(OpenFile next) {
    latest = new Revision(requireNonNull(latest).number() + 1, next);
  }

  /** When this returns, no diagnostics of this opening are being sent, and none will be. */
  synchronized void close() {
    latest = null;
  }

  /** Sends a revision's diagnostics, unless the file is closed or a later one's have been sent. */
  synchronized void publish(Revision revision, Runnable sending) {
    if (latest != null && revision.number() >= published) {
      published = revision.number();
      sending.run();
    }
  }
}
