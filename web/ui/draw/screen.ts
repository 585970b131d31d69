import type { Box, Point } from "../../model/picture/box.js";

// A slide deck scales the lab with CSS, so that a pixel of ours is not a pixel of the window's.

/** Pixels of the window for one CSS pixel of the element. */
export function scaleOf(element: HTMLElement): number {
  const drawn = element.getBoundingClientRect().width;
  const laidOut = element.offsetWidth;
  // offsetWidth is rounded.
  return laidOut === 0 || Math.abs(drawn - laidOut) <= 1 ? 1 : drawn / laidOut;
}

/** Device pixels for one CSS pixel of the element. */
export function densityOf(element: HTMLElement): number {
  return (devicePixelRatio || 1) * scaleOf(element);
}

/** Where the pointer is, in the element's own CSS pixels. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = element.getBoundingClientRect();
  const scale = scaleOf(element);
  return { x: (clientX - left) / scale, y: (clientY - top) / scale };
}

export function placeAt({ style }: HTMLElement, { x, y, width, height }: Box): void {
  style.left = `${x}px`;
  style.top = `${y}px`;
  style.width = `${width}px`;
  style.height = `${height}px`;
}

export function fontSizeOf(element: Element): number {
  return Number.parseFloat(getComputedStyle(element).fontSize);
}

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
