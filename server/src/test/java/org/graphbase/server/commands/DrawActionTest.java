package org.graphbase.server.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.Test;

class DrawActionTest {
  @Test
  void showsAFigureOfTheUnsavedText() {
    try (TestEditor editor = new TestEditor()) {
      String uri = editor.open(TestEditor.KITE);
      editor.type(uri, "e«»ast", "E");
      editor.apply(editor.action(uri, "Draw graph"));
      assertThat(Path.of(URI.create(editor.shown.get(0))))
          .hasExtension("svg")
          .content()
          .contains(">eEast</text>");
    }
  }
}
