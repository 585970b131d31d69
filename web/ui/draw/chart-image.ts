import { CanvasWriter } from "./canvas-writer.js";
import { type Chart, colourOf, dashesOf, dataOf, optionsOf } from "./chart.js";
import { LIGHT, SANS } from "./theme.js";
import { loadUPlot } from "./uplot.js";

/** Large enough for a slide. */
const [WIDTH, PLOT_HEIGHT, FONT_SIZE, LINE] = [1600, 800, 28, 44];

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
  const canvas = document.createElement("canvas");
  const height = PLOT_HEIGHT + LINE * (Math.ceil(chart.series.length / 2) + 3.5);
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
  chart.series.forEach((series, i) => {
    const [x, y] = [LINE + ((i % 2) * WIDTH) / 2, PLOT_HEIGHT + LINE * (Math.floor(i / 2) + 3.3)];
    context.strokeStyle = colourOf(series, LIGHT);
    context.lineWidth = 4;
    context.setLineDash(dashesOf(series).map((length) => 2 * length));
    context.stroke(new Path2D(`M${x} ${y}h56`));
    write(series.label, x + 70, y, FONT_SIZE, WIDTH / 2 - 3 * LINE);
  });
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob as Blob)));
}
