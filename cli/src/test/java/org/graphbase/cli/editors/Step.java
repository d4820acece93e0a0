package org.graphbase.cli.editors;

/** One thing that a user does or waits to see. Every editor's driver knows each action. */
record Step(String action, String argument) {
  /** Waits for a problem whose message has these words, and moves the cursor to it. */
  static Step see(String words) {
    return new Step("see", words);
  }

  /** Waits until no problem's message has these words. */
  static Step gone(String words) {
    return new Step("gone", words);
  }

  /** Carries out the code action at the cursor whose title has these words. */
  static Step choose(String words) {
    return new Step("choose", words);
  }

  /** Waits for a message with these words. */
  static Step read(String words) {
    return new Step("read", words);
  }

  /** Waits until the file's text has these words. */
  static Step find(String words) {
    return new Step("find", words);
  }

  /** Runs a command in the editor's own language. */
  static Step run(String command) {
    return new Step("run", command);
  }

  static Step save() {
    return new Step("save", "");
  }
}
