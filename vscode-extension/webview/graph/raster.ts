/** The longer side of an exported image, in pixels, is at least the first and at most the second. */
const SIDE = [1600, 6000] as const;

/** Paints an SVG file as a PNG image at about 300 dots to the inch, and returns that in base 64. */
export async function rasterize(svg: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const side = Math.max(image.width, image.height);
  const scale = Math.min(SIDE[1], Math.max(SIDE[0], 3 * side)) / side;
  const sheet = document.createElement("canvas");
  sheet.width = Math.round(image.width * scale);
  sheet.height = Math.round(image.height * scale);
  const pen = sheet.getContext("2d");
  if (!pen) throw new Error("The image is too large.");
  // The figure's own white may end within a pixel.
  pen.fillStyle = "white";
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.drawImage(image, 0, 0, sheet.width, sheet.height);
  return sheet.toDataURL("image/png").replace(/^[^,]*,/, "");
}
