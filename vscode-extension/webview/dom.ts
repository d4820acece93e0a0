/** Pages are built only from these, which take strings as text and never as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(
  label: string,
  title: string,
  action: () => void,
  className = "",
): HTMLButtonElement {
  const made = element("button", className, label);
  made.title = title;
  made.addEventListener("click", action);
  return made;
}

/** Shows a line of text, or hides it when there is none. */
export function setText(line: HTMLElement, text: string | undefined): void {
  line.textContent = text ?? "";
  line.hidden = !text;
}
