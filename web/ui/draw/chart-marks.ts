import type uPlot from "uplot";
import { type Chart, colourOf, markerOf, type Series, type Values } from "./chart.js";
import { SANS, type Theme } from "./theme.js";

// What a chart draws by itself on uPlot's canvas. `unit` is a pixel at the usual size of text.

/** The names at the lines' ends are left out if they would take more of the width than this. */
const MOST_ROOM_FOR_NAMES = 0.2;
const NAME_GAP = 8;
const NAME_SIZE = 13;

function pointsOf(plot: uPlot, index: number): { x: number; y: number }[] {
  return (plot.data[index] as Values).flatMap((value, i) => {
    if (value === null) return [];
    return { x: plot.valToPos(plot.data[0][i], "x", true), y: plot.valToPos(value, "y", true) };
  });
}

function drawMarkers(plot: uPlot, index: number, marker: string, scale: number): void {
  const path = new Path2D(marker);
  for (const { x, y } of pointsOf(plot, index)) {
    plot.ctx.save();
    plot.ctx.transform(scale, 0, 0, scale, x, y);
    plot.ctx.fill(path);
    plot.ctx.restore();
  }
}

/** A long series has smaller ones. */
function drawSigns(plot: uPlot, index: number, sign: string, scale: number): void {
  const { ctx, data } = plot;
  ctx.font = `${scale * (data[0].length > 100 ? 9 : 13)}px ${SANS}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  for (const { x, y } of pointsOf(plot, index)) ctx.fillText(sign, x, y);
}

/** Draws a series' markers or signs, in place of uPlot's discs. */
export function marksOf(series: Series, theme: Theme, unit: number): uPlot.Series.Points.Show {
  const marker = markerOf(series);
  return (plot, index) => {
    plot.ctx.save();
    plot.ctx.fillStyle = colourOf(series, theme);
    const scale = unit * devicePixelRatio;
    if (marker) drawMarkers(plot, index, marker, scale);
    if (series.kind === "dots") drawSigns(plot, index, series.label[0], scale);
    plot.ctx.restore();
    return false;
  };
}

/** The width that the lines' names need at the right, or 0 if they are left out. */
export function roomForNames(chart: Chart, plot: uPlot, unit: number): number {
  if (!chart.namesItsLines) return 0;
  plot.ctx.save();
  plot.ctx.font = `${NAME_SIZE * unit}px ${SANS}`;
  const widths = chart.series
    .filter(markerOf)
    .map(({ label }) => plot.ctx.measureText(label).width);
  plot.ctx.restore();
  const room = Math.ceil(Math.max(...widths) + (NAME_GAP + 2) * unit);
  return room <= MOST_ROOM_FOR_NAMES * plot.width ? room : 0;
}

/** Moves heights apart, in order, until `gap` is between them and none is beyond `last`. */
function spreadOut(names: { y: number }[], gap: number, last: number): void {
  names.sort((a, b) => a.y - b.y);
  // Neighbours give way equally, so that a crowd of names stays centred on its lines.
  for (let round = 0; round < names.length ** 2; round++) {
    for (let i = 1; i < names.length; i++) {
      const overlap = Math.max(0, names[i - 1].y + gap - names[i].y);
      names[i - 1].y -= overlap / 2;
      names[i].y += overlap / 2;
    }
  }
  let lowest = last;
  for (const name of [...names].reverse()) {
    name.y = Math.min(name.y, lowest);
    lowest = name.y - gap;
  }
}

/** Beside each line that reaches the last point. */
export function drawNames(chart: Chart, plot: uPlot, theme: Theme, unit: number): void {
  if (roomForNames(chart, plot, unit) === 0) return;
  const { ctx, bbox, data } = plot;
  const scale = unit * devicePixelRatio;
  const names = chart.series.flatMap((series, i) => {
    const last = (data[i + 1] as Values).at(-1);
    if (!markerOf(series) || last === null || last === undefined) return [];
    return { series, y: plot.valToPos(last, "y", true) };
  });
  const gap = 1.1 * NAME_SIZE * scale;
  spreadOut(names, gap, bbox.top + bbox.height - gap / 2);
  ctx.save();
  ctx.font = `${NAME_SIZE * scale}px ${SANS}`;
  ctx.textAlign = "left";
  ctx.textBaseline = "middle";
  for (const { series, y } of names) {
    ctx.fillStyle = colourOf(series, theme);
    ctx.fillText(series.label, bbox.left + bbox.width + NAME_GAP * scale, y);
  }
  ctx.restore();
}
