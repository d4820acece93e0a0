type Rgb = [number, number, number];

/** A canvas cannot use CSS variables, and the theme's colours may be translucent. */
function resolved(variable: string, over: Rgb): Rgb {
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  if (!pen) return over;
  for (const colour of [css(over), getComputedStyle(document.body).getPropertyValue(variable)]) {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
  }
  const [red = 0, green = 0, blue = 0] = pen.getImageData(0, 0, 1, 1).data;
  return [red, green, blue];
}

function css(colour: Rgb): string {
  return `rgb(${colour.map(Math.round).join(",")})`;
}

export function readTheme() {
  const paper = resolved("--paper", [255, 255, 255]);
  /** One of page.css's colours, faded towards the background. */
  const tint = (variable: string, strength = 1) =>
    css(
      resolved(variable, paper).map(
        (value, i) => value * strength + (paper[i] ?? 0) * (1 - strength),
      ) as Rgb,
    );
  return {
    font: getComputedStyle(document.body).fontFamily.replaceAll(/["']/g, ""),
    paper: css(paper),
    ink: tint("--ink"),
    line: tint("--ink", 0.55),
    faint: tint("--ink", 0.2),
    accent: tint("--accent"),
    accentFill: tint("--accent", 0.16),
    focus: tint("--focus"),
    focusFill: tint("--focus", 0.28),
    enters: tint("--enters"),
    leaves: tint("--leaves"),
  };
}

export type Theme = ReturnType<typeof readTheme>;

/** VS Code applies a theme by rewriting the root's style and the body's class. */
export function onThemeChange(changed: () => void): void {
  const observer = new MutationObserver(changed);
  observer.observe(document.documentElement, { attributeFilter: ["style"] });
  observer.observe(document.body, { attributeFilter: ["class"] });
}
