import type uPlot from "uplot";
import { numeral } from "../../model/scene/words.js";
import { type Chart, colourOf, dashesOf, type Series } from "./chart.js";
import { drawNames, marksOf, roomForNames } from "./chart-marks.js";
import { SANS, type Theme } from "./theme.js";

// A chart, as uPlot takes it. `unit` is a pixel at the usual size of text.

type Paths = uPlot.Series.PathBuilderFactories;
type Kind = Required<Series>["kind"];

const USUAL_FONT_SIZE = 13;
const LINE_WIDTHS: Record<Kind, number> = {
  points: 1.75,
  line: 2,
  steps: 2,
  level: 1.25,
  area: 0,
  bars: 0,
  dots: 0,
};
/** In hexadecimal, to follow a colour. */
const OPACITIES: Partial<Record<Kind, string>> = { area: "30", bars: "b0" };

/** 1, 2, 5, 10, 20, ... times each power of ten from `first` to `last`. */
function roundNumbers(first: number, last: number, steps = [1, 2, 5]): number[] {
  const numbers: number[] = [];
  for (let power = first; power <= last; power++) {
    numbers.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return numbers;
}

const WHOLE_STEPS = roundNumbers(0, 7);

/** Round ticks for a logarithmic axis, with about `space` pixels or more between them. */
function logTicks(least: number, most: number, pixels: number, space: number): number[] {
  const perDecade = pixels / Math.log10(most / least);
  const steps = perDecade > 3.3 * space ? [1, 2, 5] : [1];
  const ticks = roundNumbers(Math.floor(Math.log10(least)), Math.ceil(Math.log10(most)), steps);
  const stride = Math.ceil((0.75 * space) / perDecade);
  return ticks.filter((tick, i) => i % stride === 0 && tick >= least && tick <= most);
}

export function dataOf({ x, series }: Chart): uPlot.AlignedData {
  const edges = series.flatMap(({ band }) => band ?? []);
  return [x.values, ...series.map(({ values }) => values), ...edges];
}

function styleOf(series: Series, theme: Theme, unit: number, paths: Paths): uPlot.Series {
  const { kind = "points" } = series;
  const colour = colourOf(series, theme);
  const style: uPlot.Series = {
    stroke: colour,
    width: unit * LINE_WIDTHS[kind],
    dash: dashesOf(series).map((length) => length * unit * devicePixelRatio),
    fill: OPACITIES[kind] && colour + OPACITIES[kind],
    points: { show: marksOf(series, theme, unit) },
  };
  // A line that snapped to pixels would miss its markers.
  if (kind === "points") style.pxAlign = 0;
  if (kind === "steps") style.paths = paths.stepped?.({ align: 1 });
  if (kind === "bars") style.paths = paths.bars?.({ size: [0.9, 60 * unit] });
  return style;
}

function hasBars({ series }: Chart): boolean {
  return series.some(({ kind }) => kind === "bars");
}

function xScale(chart: Chart): uPlot.Scale {
  const { isLog } = chart.x;
  // From the data, because uPlot widens the range of a single value down to 0.
  const range = ({ data: [values] }: uPlot): uPlot.Range.MinMax => {
    const least = values[0];
    const most = values[values.length - 1];
    if (hasBars(chart) || (least === most && !isLog)) return [least - 1, most + 1];
    if (!isLog) return [least, most];
    const margin = Math.max(1.05, (most / least) ** 0.012);
    return [least / margin, most * margin];
  };
  return { time: false, distr: isLog ? 3 : 1, range };
}

function yScale({ y }: Chart): uPlot.Scale {
  if (y.fromZero) return { range: (_, __, most) => [0, (most || 1) * 1.08] };
  if (!y.isLog) return {};
  return { distr: 3, range: (_, least, most) => (least > 0 ? [least / 1.6, most * 1.6] : [1, 10]) };
}

function axesOf(chart: Chart, theme: Theme, fontSize: number): uPlot.Axis[] {
  const { x, y } = chart;
  const unit = fontSize / USUAL_FONT_SIZE;
  // uPlot reads only whole pixels in a font.
  const font = `${Math.round(fontSize)}px ${SANS}`;
  const axis = (label: string, space: number): uPlot.Axis => ({
    label,
    labelSize: 20 * unit,
    labelFont: font,
    font,
    gap: 5 * unit,
    space: space * unit,
    values: (_, ticks) => ticks.map(numeral),
    filter: (_, ticks) => ticks,
    stroke: theme.muted,
    grid: { stroke: `${theme.rule}90`, width: 1 },
    ticks: { show: false },
  });

  const across = { ...axis(x.label, 60), size: 24 * unit };
  if (x.isWhole) across.incrs = WHOLE_STEPS;
  if (x.isLog) {
    across.splits = ({ width }, _, least, most) =>
      x.ticks ?? logTicks(least, most, width, 80 * unit);
  }

  const up = axis(y.label, 36);
  up.size = (_, labels) => {
    const letters = Math.max(2, ...(labels ?? []).map(({ length }) => length));
    return (14 + 8 * letters) * unit;
  };
  if (hasBars(chart)) up.incrs = WHOLE_STEPS;
  if (y.isLog) up.splits = ({ height }, _, least, most) => logTicks(least, most, height, 30 * unit);
  return [across, up];
}

/** Text, lines and margins are all in proportion to `fontSize`. */
export function optionsOf(
  chart: Chart,
  theme: Theme,
  fontSize: number,
  paths: Paths,
): Omit<uPlot.Options, "width" | "height"> {
  const { series } = chart;
  const unit = fontSize / USUAL_FONT_SIZE;
  const banded = series.filter(({ band }) => band);
  const edge = (): uPlot.Series => ({ width: 0, points: { show: false } });
  const rightMargin = (plot: uPlot): number => Math.max(28 * unit, roomForNames(chart, plot, unit));
  return {
    legend: { show: false },
    cursor: { drag: { x: false, y: false }, y: false, points: { show: false } },
    padding: [10 * unit, rightMargin, 0, 0],
    scales: { x: xScale(chart), y: yScale(chart) },
    axes: axesOf(chart, theme, fontSize),
    series: [
      {},
      ...series.map((each) => styleOf(each, theme, unit, paths)),
      ...banded.flatMap(() => [edge(), edge()]),
    ],
    bands: banded.map((each, i) => {
      const low = 1 + series.length + 2 * i;
      return { series: [low + 1, low], fill: `${colourOf(each, theme)}30` };
    }),
    hooks: { draw: [(plot) => drawNames(chart, plot, theme, unit)] },
  };
}
