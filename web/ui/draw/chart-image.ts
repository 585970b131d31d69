import { CanvasWriter } from "./canvas-writer.js";
import { type Chart, colourOf, dashesOf, listedSeries, markerOf, type Series } from "./chart.js";
import { dataOf, optionsOf } from "./chart-options.js";
import { LIGHT, SANS } from "./theme.js";
import { loadUPlot } from "./uplot.js";

// Large enough for a slide.
const WIDTH = 1600;
const PLOT_HEIGHT = 800;
const FONT_SIZE = 28;
const LINE = 44;

function drawKey(context: CanvasRenderingContext2D, series: Series, x: number, y: number): void {
  context.save();
  context.translate(x + 28, y);
  context.scale(2, 2);
  context.strokeStyle = colourOf(series, LIGHT);
  context.fillStyle = colourOf(series, LIGHT);
  context.lineWidth = 2;
  context.setLineDash(dashesOf(series));
  context.stroke(new Path2D("M-14 0h28"));
  context.fill(new Path2D(markerOf(series) ?? ""));
  context.restore();
}

/** The chart with its title and legend, on white, whatever the page's size and theme. */
export async function chartImage(chart: Chart, source: string): Promise<Blob> {
  const UPlot = await loadUPlot();
  const plot = new UPlot(
    { ...optionsOf(chart, LIGHT, FONT_SIZE, UPlot.paths), width: WIDTH, height: PLOT_HEIGHT },
    dataOf(chart),
    document.createElement("div"),
  );
  // uPlot draws in a microtask.
  await Promise.resolve();
  const legend = listedSeries(chart);
  const canvas = document.createElement("canvas");
  const height = PLOT_HEIGHT + LINE * (Math.ceil(legend.length / 2) + 3.5);
  const { context } = new CanvasWriter(canvas, WIDTH, height);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, WIDTH, height);
  context.drawImage(plot.ctx.canvas, 0, 2.4 * LINE, WIDTH, PLOT_HEIGHT);
  plot.destroy();

  const write = (text: string, x: number, y: number, size: number, room: number): void => {
    context.font = `${size}px ${SANS}`;
    context.fillText(text, x, y, room);
  };
  context.fillStyle = LIGHT.ink;
  context.textBaseline = "middle";
  write(chart.title, LINE, 0.9 * LINE, 1.25 * FONT_SIZE, WIDTH - 2 * LINE);
  write(source, LINE, 1.9 * LINE, 0.85 * FONT_SIZE, WIDTH - 2 * LINE);
  for (const [i, series] of legend.entries()) {
    // In two columns.
    const x = LINE + ((i % 2) * WIDTH) / 2;
    const y = PLOT_HEIGHT + LINE * (Math.floor(i / 2) + 3.3);
    drawKey(context, series, x, y);
    write(series.label, x + 70, y, FONT_SIZE, WIDTH / 2 - 3 * LINE);
  }
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob as Blob)));
}
