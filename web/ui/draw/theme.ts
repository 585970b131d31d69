import { type Colours, LIGHT_COLOURS } from "../../model/picture/colours.js";

/** The page's colours. The stylesheet gets them as custom properties, and canvases directly. */
export type Theme = Colours & {
  /** For the lines of a plot. */
  series: string[];
};

export const LIGHT: Theme = {
  ...LIGHT_COLOURS,
  series: ["#1b5a9e", "#c4500f", "#0a7d5c", "#9a4a8c", "#8a6d00", "#0f7f9c", "#b3264f", "#5a5a5a"],
};

export const DARK: Theme = {
  paper: "#191a1d",
  panel: "#222429",
  bin: "#26282d",
  ink: "#ebe7de",
  muted: "#aaa69c",
  rule: "#3d4047",
  accent: "#86bcf5",
  bad: "#ff9485",
  good: "#79d2a2",
  series: ["#86bcf5", "#f5a06b", "#5fd0ab", "#e0a0d2", "#e6c955", "#6fdcec", "#ff8fa8", "#c4c4c4"],
};

export const SANS = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

export function customProperties({ series: _, ...colours }: Theme): string {
  const scheme = `color-scheme:${colours.paper === DARK.paper ? "dark" : "light"};`;
  return (
    scheme +
    Object.entries(colours)
      .map(([name, colour]) => `--${name}:${colour};`)
      .join("")
  );
}
