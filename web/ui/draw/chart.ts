import type { Theme } from "./theme.js";

// A chart as plain values, and how each kind of series looks.

export type Values = (number | null)[];

export type Series = {
  label: string;
  values: Values;
  /**
   * "points" are marked and joined; "level" is a dashed line of reference; "area" is shaded.
   * "dots" are not joined, and are drawn as the sign that their label begins with.
   */
  kind?: "points" | "dots" | "line" | "level" | "steps" | "bars" | "area";
  /** Indexes the theme's series; ink if absent. */
  colour?: number;
  /** Shaded between its two ends. */
  band?: [Values, Values];
  /** Another series' entry in the legend stands for it too. */
  isUnlisted?: boolean;
};

export type Chart = {
  title: string;
  /** What to see in it. */
  caption: string;
  x: { label: string; values: number[]; isLog?: boolean; isWhole?: boolean; ticks?: number[] };
  y: { label: string; fromZero?: boolean; isLog?: boolean };
  series: Series[];
  /** Each line of points is also named at its right end, where there is room. */
  namesItsLines?: boolean;
};

/** Paths around (0, 0), about 8 wide: a disc, a square, a triangle, a diamond, and so on. */
const MARKERS = [
  "M-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
  "M-3.1-3.1h6.2v6.2h-6.2z",
  "M0-4.4L4.1 3H-4.1z",
  "M0-4.4L4.4 0L0 4.4L-4.4 0z",
  "M0 4.4L4.1-3H-4.1z",
  "M-1.3-4.2h2.6v2.9h2.9v2.6h-2.9v2.9h-2.6v-2.9h-2.9v-2.6h2.9z",
  "M4.4 0L-3 4.1V-4.1z",
  "M-4.4 0L3 4.1V-4.1z",
];

export function colourOf({ colour }: Series, theme: Theme): string {
  return colour === undefined ? theme.ink : theme.series[colour % theme.series.length];
}

/** Lines differ in their markers too, so that colour is not the only cue. */
export function markerOf({ kind = "points", colour = 0 }: Series): string | undefined {
  return kind === "points" ? MARKERS[colour % MARKERS.length] : undefined;
}

export function dashesOf({ kind }: Series): number[] {
  if (kind === "level") return [5, 5];
  return kind === "dots" ? [3, 6] : [];
}

export function listedSeries({ series }: Chart): Series[] {
  return series.filter(({ isUnlisted }) => !isUnlisted);
}
