import { svg } from "lit";
import { type Frame, path, text } from "./marks.js";

export type Tick = { share: number; label: string };
export type Axis = { title: string; ticks: Tick[] };

/** Ticks of an axis that runs from 0 to 1. */
export function ticksAt(...shares: number[]): Tick[] {
  return shares.map((share) => ({ share, label: `${share}` }));
}

export const FIFTHS = ticksAt(0, 0.2, 0.4, 0.6, 0.8, 1);

/** The heights at which the first four classes end. */
export const CLASS_ENDS = ["1", "1/2", "1/3", "1/4"].map((label, i) => ({
  share: 1 / (i + 1),
  label,
}));

export function axes(at: Frame, across: Axis, up: Axis): unknown {
  const { x, y, width, height } = at();
  const floor = y + height;
  return [
    path(`M${x} ${y}V${floor}h${width}`),
    across.ticks.map(({ share, label }) =>
      text(x + share * width, floor + 12, label, "soft small"),
    ),
    up.ticks.map(({ share, label }) =>
      text(x - 5, floor - share * height, label, "soft small end"),
    ),
    text(x + width / 2, floor + 30, across.title, "soft"),
    svg`<g transform="rotate(-90)">${text(-y - height / 2, 8, up.title, "soft")}</g>`,
  ];
}
