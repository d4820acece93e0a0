import fs from "node:fs";
import path from "node:path";

/** A plain window in which nothing pops up, moves or saves by itself. */
export const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.colorTheme": "Default Light Modern",
  "workbench.editor.enablePreview": false,
  "workbench.editorLargeFileConfirmation": 100,
  "workbench.reduceMotion": "on",
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
  "window.commandCenter": false,
  "window.title": "GraphBase Tools",
  "breadcrumbs.enabled": false,
  "chat.commandCenter.enabled": false,
  "diffEditor.useInlineViewWhenSpaceIsLimited": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.scrollBeyondLastLine": false,
  "editor.cursorBlinking": "solid",
  "editor.quickSuggestions": { other: "off", strings: "off", comments: "off" },
  "editor.suggestOnTriggerCharacters": false,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "git.enabled": false,
};

export function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM || candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error("These tests need chromium on PATH, or its path in CHROMIUM.");
  return found;
}
