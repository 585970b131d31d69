import { type Box, grown } from "../../model/picture/box.js";
import { Sheet } from "../../model/picture/sheet.js";
import { SANS } from "./theme.js";

/** Small type is the widest for its size, so what fits by this measure fits at any size. */
const MEASURED_SIZE = 12;
const MOST_REMEMBERED = 20_000;
/** Shapes are cut this far outside the canvas, where the cut cannot pass for an edge. */
const BLEED = 8;

const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | undefined;

function measuredWidth(text: string): number {
  const known = widths.get(text);
  if (known !== undefined) return known;
  if (!ruler) {
    ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    ruler.font = `${MEASURED_SIZE}px ${SANS}`;
  }
  if (widths.size >= MOST_REMEMBERED) widths.clear();
  const width = ruler.measureText(text).width / MEASURED_SIZE;
  widths.set(text, width);
  return width;
}

/** A sheet for this part of a canvas, which measures text in the page's font. */
export function canvasSheet(area: Box, isWindow = true): Sheet {
  return new Sheet(isWindow ? grown(area, BLEED) : area, measuredWidth, isWindow);
}
