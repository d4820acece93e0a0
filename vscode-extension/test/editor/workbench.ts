/** Drives real VS Code as a user would: by keys and clicks, waiting on what the screen shows. */
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { type CodeServer, type Options, startCodeServer } from "../../tools/code-server";
import { REPOSITORY } from "../../tools/paths";
import { findChromium, SETTINGS } from "./setUp";
import { ATTEMPT_MS, eventually, PATIENCE_MS } from "./waiting";

const TAKES_PICTURES = process.env.PICTURES === "true";
const WINDOW = { width: 1200, height: 700 };

export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly server: CodeServer,
    private readonly scratch: string,
  ) {}

  static async start(choices: Pick<Options, "vsix" | "environment"> = {}): Promise<Workbench> {
    const executablePath = findChromium();
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "graphbase-"));
    const folder = path.join(scratch, "my graphs");
    fs.mkdirSync(folder);
    const server = await startCodeServer({
      profile: path.join(scratch, "profile"),
      settings: SETTINGS,
      password: null,
      ...choices,
    });
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-quic"],
    });
    const page = await browser.newPage({
      viewport: WINDOW,
      deviceScaleFactor: TAKES_PICTURES ? 1.5 : 1,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(server.address(folder));
    await page.locator(".explorer-folders-view").waitFor();
    const workbench = new Workbench(page, browser, server, scratch);
    await workbench.command("View: Close Primary Side Bar");
    return workbench;
  }

  async stop(): Promise<void> {
    await this.browser.close();
    await this.server.stop();
    fs.rmSync(this.scratch, { recursive: true, force: true, maxRetries: 10 });
  }

  pathOf(name: string): string {
    return path.join(this.scratch, "my graphs", name);
  }

  /** What the extension has written to its log so far. */
  log(): string {
    const logs = path.join(this.scratch, "profile", "data", "logs");
    return fs
      .readdirSync(logs, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith("GraphBase.log"))
      .map((file) => fs.readFileSync(path.join(logs, file), "utf8"))
      .join("");
  }

  /** Replaces the settings that lie over the tests' own, by editing their file. */
  async configure(settings: Record<string, unknown>): Promise<void> {
    await this.palette(
      ">Preferences: Open Remote Settings (JSON)",
      /^Preferences: Open Remote Settings \(JSON\)/,
    );
    await this.editor("settings.json").click();
    await this.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      JSON.stringify(settings),
    );
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.press("Control+v");
    await this.tab("settings.json", ".dirty").waitFor();
    await this.command("File: Save");
    await this.tab("settings.json", ":not(.dirty)").waitFor();
    await this.command("View: Close Editor");
    await this.tab("settings.json").waitFor({ state: "detached" });
  }

  tab(name: string, state = ""): Locator {
    return this.page.locator(`.tab[data-resource-name="${name}"]${state}`);
  }

  get prompt(): Locator {
    return this.page.locator(".quick-input-widget");
  }

  /** Waits for the prompt that shows `title`, and types into it. */
  async type(title: string | RegExp, text: string): Promise<void> {
    await this.prompt.filter({ hasText: title }).locator(".quick-input-box input").fill(text);
  }

  async answer(title: string | RegExp, text: string): Promise<void> {
    await this.type(title, text);
    await this.page.keyboard.press("Enter");
  }

  /** Answers an Open or Save dialog with a file of the workspace. */
  async chooseFile(title: string, name: string): Promise<void> {
    const dialog = this.prompt.filter({ hasText: title });
    const input = dialog.locator(".quick-input-box input");
    // The dialog writes its own path into the box once it has listed the folder.
    await dialog.locator(".monaco-list-row").first().waitFor();
    await eventually(async () => {
      await input.fill(this.pathOf(name), { timeout: ATTEMPT_MS });
      await dialog
        .locator(".quick-input-progress:not(.active)")
        .waitFor({ state: "attached", timeout: ATTEMPT_MS });
      assert.equal(await input.inputValue(), this.pathOf(name));
    });
    await this.page.keyboard.press("Enter");
  }

  /** Enter goes into the folder, and the dialog ignores OK until it has listed that. */
  async chooseFolder(title: string, name: string): Promise<void> {
    await this.chooseFile(title, name);
    const dialog = this.prompt.filter({ hasText: title });
    await eventually(async () => {
      if (await dialog.isVisible()) {
        await dialog.getByRole("button", { name: "OK" }).click({ timeout: ATTEMPT_MS });
      }
      await dialog.waitFor({ state: "hidden", timeout: ATTEMPT_MS });
    });
  }

  /** Picks the item of the open list whose label is exactly `label`. */
  async pick(label: string | RegExp, timeout = PATIENCE_MS): Promise<void> {
    const item = this.prompt.locator(".label-name").getByText(label, { exact: true });
    // A real click is lost if the list is redrawn between its press and its release.
    await item.locator("visible=true").first().dispatchEvent("click", {}, { timeout });
  }

  /** A palette opened before its command is available stays without it, so this tries afresh. */
  private async palette(text: string, label: string | RegExp): Promise<void> {
    let tries = 0;
    await eventually(async () => {
      if (tries++ > 0) await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await this.prompt.locator(".quick-input-box input").fill(text, { timeout: ATTEMPT_MS });
      await this.pick(label, ATTEMPT_MS);
    });
  }

  command(title: string): Promise<void> {
    return this.palette(`>${title}`, title);
  }

  /** Chooses from the open context menu, which ignores clicks for a moment after it opens. */
  async menuItem(label: string): Promise<void> {
    await this.page.getByRole("menuitem", { name: label }).hover();
    await this.page.keyboard.press("Enter");
  }

  /** Writes a file into the workspace and opens it. */
  async open(name: string, content: string | Buffer): Promise<void> {
    fs.writeFileSync(this.pathOf(name), content);
    await this.palette(this.pathOf(name), name);
    await this.editor(name).locator(".view-line").first().waitFor();
  }

  editor(name = ":"): Locator {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri*="${name}"]`).first();
  }

  /** Lines and columns count from 1, as in the status bar. */
  async goTo(line: number, column: number): Promise<void> {
    await this.palette(`:${line}:${column}`, `Go to line ${line} and character ${column}.`);
    await this.prompt.waitFor({ state: "hidden" });
    await this.page.locator(".editor-instance .monaco-editor.focused").waitFor();
    await this.status(`Ln ${line}, Col ${column}`).waitFor();
  }

  /** Types `text` over the `length` characters at a place. */
  async overtype(line: number, column: number, length: number, text: string): Promise<void> {
    await this.goTo(line, column);
    for (let i = 0; i < length; i++) await this.page.keyboard.press("Delete");
    await this.page.keyboard.type(text);
  }

  status(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item").filter({ hasText: text });
  }

  /** Waits until the status bar counts this many problems. */
  async problems(errors: number, warnings = 0): Promise<void> {
    await this.page
      .locator("#status\\.problems")
      .filter({ hasText: new RegExp(`^\\s*${errors}\\s+${warnings}\\b`) })
      .waitFor();
  }

  /** Errors, warnings and notes together. */
  async problemCount(): Promise<number> {
    const counts = (await this.page.locator("#status\\.problems").innerText()).match(/\d+/g) ?? [];
    return counts.reduce((sum, count) => sum + Number(count), 0);
  }

  async goToFirstProblem(): Promise<void> {
    await this.goTo(1, 1);
    await this.command("Go to Next Problem (Error, Warning, Info)");
    await this.page.locator(".marker-widget").waitFor();
    await this.page.keyboard.press("Escape");
    await this.page.locator(".marker-widget").waitFor({ state: "hidden" });
  }

  /** Clicks the light bulb, and then an action. Not for a sound graph, whose bulb never goes out. */
  async lightBulb(title: RegExp): Promise<void> {
    const bulb = this.editor()
      .locator('.lightBulbWidget, [class*="codicon-gutter-lightbulb"]')
      .locator("visible=true")
      .first();
    // VS Code's bulb lags behind the cursor, and stays with the file closed last until it has been
    // lit again. So it is lit, and put out at the end of the file, before it is lit for the click.
    await this.offeredByKeys(/./);
    await this.page.keyboard.press("Escape");
    await this.page.locator(".editor-instance .monaco-editor.focused").waitFor();
    const [line, column] = (await this.status(/Ln \d+, Col/).innerText()).match(/\d+/g) ?? [];
    await this.page.keyboard.press("Control+End");
    await this.page.keyboard.press("Control+.");
    await this.page.getByText("No code actions available").first().waitFor();
    await bulb.waitFor({ state: "hidden" });
    await this.goTo(Number(line), Number(column));
    const action = await this.offered(async () => {
      // The bulb is lit only if the editor has the focus when the cursor moves.
      await this.page.keyboard.press("ArrowRight");
      await this.page.keyboard.press("ArrowLeft");
      await bulb.click();
    }, title);
    await action.click();
  }

  async quickFix(title: RegExp): Promise<void> {
    await (await this.offeredByKeys(title)).click();
  }

  /** Opens the quick fixes with Ctrl+period, and returns the first action that has the title. */
  offeredByKeys(title: RegExp): Promise<Locator> {
    return this.offered(() => this.page.keyboard.press("Control+."), title);
  }

  /** Opens the menu once. A test first waits for the problems, which show that the server has the text. */
  private async offered(openMenu: () => Promise<void>, title: RegExp): Promise<Locator> {
    const menu = this.page.locator(".action-widget");
    if (await menu.isVisible()) await this.page.keyboard.press("Escape");
    await menu.waitFor({ state: "hidden" });
    await this.status("GraphBase: ready").waitFor();
    await openMenu();
    const action = menu.locator(".monaco-list-row.action").filter({ hasText: title }).first();
    // The menu ignores the mouse until it has moved.
    await action.hover({ force: true });
    return action;
  }

  /** Waits for a notification. One whose toast has already faded is found in the bell's list. */
  async notification(text: RegExp): Promise<Locator> {
    const row = this.page
      .locator(".notification-list-item")
      .filter({ hasText: text })
      .locator("visible=true")
      .first();
    await eventually(async () => {
      await row.waitFor({ timeout: ATTEMPT_MS }).catch(async (error) => {
        await this.command("Notifications: Show Notifications");
        throw error;
      });
    });
    return row;
  }

  /** Saves the active file, and returns what is then on disk. */
  async saved(name: string): Promise<string> {
    await this.command("File: Save");
    await this.tab(name, ":not(.dirty)").waitFor();
    return fs.readFileSync(this.pathOf(name), "utf8");
  }

  /** Closes everything unsaved, so that each test starts from an empty window. */
  async reset(): Promise<void> {
    const tabs = this.page.locator(".tabs-container .tab");
    await this.page.keyboard.press("Escape");
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      await this.command("View: Revert and Close Editor");
      await tabs.nth(open - 1).waitFor({ state: "detached" });
    }
    await this.command("Notifications: Clear All Notifications");
  }

  /** A picture for the docs. It is written only on request, since no two runs are alike. */
  async picture(name: string, size = WINDOW, arrange?: () => Promise<unknown>): Promise<void> {
    if (!TAKES_PICTURES) return;
    await this.page.setViewportSize(size);
    // Hints and lenses arrive late, and a canvas sharpens over several frames.
    await pause(3000);
    await arrange?.();
    await this.page.screenshot({ path: path.join(REPOSITORY, "docs", "images", `${name}.png`) });
    await this.page.setViewportSize(WINDOW);
  }
}
