package org.graphbase.server.protocol;

import java.util.concurrent.ThreadFactory;

/** Makes the server's threads, none of which keeps the process alive. */
public final class Threads {
  private Threads() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, "graphbase-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
