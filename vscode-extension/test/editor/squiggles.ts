import type { Locator } from "playwright-core";

/** The text over each red squiggle, from the top down. */
export function squigglesIn(editor: Locator): Promise<string[]> {
  return editor.evaluate((editor) => {
    const letters = [...editor.querySelectorAll(".view-line")].flatMap((line) => {
      const found: { letter: string; x: number; y: number }[] = [];
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      for (let node = walker.nextNode(); node; node = walker.nextNode()) {
        // Inlay hints are not the file's text.
        if (node.parentElement?.className.includes("dyn-rule")) continue;
        for (const [i, letter] of (node.textContent ?? "").split("").entries()) {
          const range = new Range();
          range.setStart(node, i);
          range.setEnd(node, i + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          found.push({ letter, x: x + width / 2, y: y + height / 2 });
        }
      }
      return found;
    });
    return [...editor.querySelectorAll(".squiggly-error")]
      .map((squiggle) => squiggle.getBoundingClientRect())
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .map((box) =>
        letters
          .filter(({ x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom)
          .map(({ letter }) => letter)
          .join(""),
      );
  });
}
