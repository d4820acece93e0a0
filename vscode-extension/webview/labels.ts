export const FONT_PIXELS = 12;
const LONGEST = 28;

/** A name, cut short enough to stand in a drawing. */
export function labelOf(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : name;
}

const pen = new OffscreenCanvas(1, 1).getContext("2d");
if (pen) pen.font = `${FONT_PIXELS}px ${getComputedStyle(document.body).fontFamily}`;

export function labelWidth(label: string): number {
  return pen?.measureText(label).width ?? 0;
}
