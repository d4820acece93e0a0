/** What floats over the drawing: a menu, a field to type into, and a tooltip. */
import type { About } from "../../src/views/protocol";
import { button, element, setText } from "../dom";
import type { Point } from "../geometry";

export interface MenuItem {
  label: string;
  /** The key that does the same. */
  key?: string;
  run(): void;
}

/** Shows a box at a point of the window, or as near to that as fits. */
function float(box: HTMLElement, { x, y }: Point): void {
  document.body.append(box);
  box.style.left = `${Math.max(0, Math.min(x, innerWidth - box.offsetWidth - 4))}px`;
  box.style.top = `${Math.max(0, y + box.offsetHeight > innerHeight ? y - box.offsetHeight - 24 : y)}px`;
}

/** At most one is open. A menu or a field closes when it loses the focus, or on Escape. */
export class Popups {
  private open: HTMLElement | undefined;

  /** `home` gets the focus back. */
  constructor(private readonly home: HTMLElement) {}

  /** Whether one is open that takes the keys. */
  get isBusy(): boolean {
    return this.open !== undefined && this.open.role !== "tooltip";
  }

  close(): void {
    const box = this.open;
    this.open = undefined;
    if (box?.contains(document.activeElement) && document.hasFocus()) this.home.focus();
    box?.remove();
  }

  menu(at: Point, items: MenuItem[]): void {
    const rows = items.map(({ label, key, run }) => {
      const row = button(label, "", () => {
        this.close();
        run();
      });
      row.role = "menuitem";
      row.ariaLabel = label;
      if (key) row.append(element("span", "key", key));
      row.addEventListener("pointermove", () => row.focus());
      return row;
    });
    const box = element("div", "popup menu", ...rows);
    box.addEventListener("keydown", ({ key }) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[key] ?? 0;
      const row = rows.indexOf(document.activeElement as HTMLButtonElement);
      if (step) rows.at((row + step) % rows.length)?.focus();
    });
    this.show(box, "menu", at);
    rows[0]?.focus();
  }

  /** Asks for a text, which Enter accepts once `troubleWith` finds no fault in it. */
  ask(
    at: Point,
    label: string,
    value: string,
    troubleWith: (text: string) => string | undefined,
    accept: (text: string) => void,
  ): void {
    const field = element("input", "");
    const trouble = element("div", "leaves");
    field.value = value;
    field.spellcheck = false;
    field.addEventListener("keydown", ({ key, isComposing }) => {
      if (key !== "Enter" || isComposing) return;
      setText(trouble, troubleWith(field.value));
      if (!trouble.hidden) return;
      this.close();
      accept(field.value);
    });
    trouble.hidden = true;
    this.show(element("div", "popup", element("label", "", label, field), trouble), "dialog", at);
    field.focus();
    field.select();
  }

  tell(at: Point, { title, facts }: About): void {
    if (this.isBusy) return;
    const rows = facts.flatMap(([name, value]) => [
      element("dt", "quiet", name),
      element("dd", "", value),
    ]);
    const box = element("div", "popup", element("div", "title", title), element("dl", "", ...rows));
    this.show(box, "tooltip", at);
  }

  hideTooltip(): void {
    if (!this.isBusy) this.close();
  }

  private show(box: HTMLElement, role: string, at: Point): void {
    this.close();
    this.open = box;
    box.role = role;
    box.addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
    box.addEventListener("focusout", ({ relatedTarget }) => {
      if (this.open !== box || box.contains(relatedTarget as Node | null)) return;
      this.open = undefined;
      box.remove();
    });
    float(box, at);
  }
}
