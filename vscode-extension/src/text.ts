/** VS Code finds markup in some plain strings. A zero-width space keeps names from a file as text. */
const BREAK = "\u200b";

/** For notifications and prompts, where `[label](command:...)` would become a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", `]${BREAK}(`);
}

/** For the items of a list, where `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", `$${BREAK}(`);
}
