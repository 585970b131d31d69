import type uPlot from "uplot";
import { numeral } from "../../model/scene/words.js";
import { SANS, type Theme } from "./theme.js";

type Paths = uPlot.Series.PathBuilderFactories;

export type Values = (number | null)[];

export type Series = {
  label: string;
  values: Values;
  /**
   * "points" are joined; "level" is a dashed line of reference; "area" is shaded.
   * "dots" are not joined, and are drawn as the sign that their label begins with.
   */
  kind?: "points" | "dots" | "line" | "level" | "steps" | "bars" | "area";
  /** Indexes the theme's series; ink if absent. */
  colour?: number;
  /** Shaded between its two ends. */
  band?: [Values, Values];
};

export type Chart = {
  title: string;
  /** What to see in it. */
  caption: string;
  x: { label: string; values: number[]; isLog?: boolean; isWhole?: boolean };
  y: { label: string; fromZero?: boolean };
  series: Series[];
};

/** 1, 2, 5, 10, 20, ... */
const ROUND = Array.from({ length: 24 }, (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3));

/** Lines differ in their dashes too, so that colour is not the only cue. */
const DASHES = [[], [9, 3], [2, 3], [9, 3, 2, 3], [14, 5], [5, 6]];

export function colourOf({ colour }: Series, theme: Theme): string {
  return colour === undefined ? theme.ink : theme.series[colour % theme.series.length];
}

export function dashesOf({ kind = "points", colour = 0 }: Series): number[] {
  if (kind === "points") return DASHES[colour % DASHES.length];
  return { level: [5, 5], dots: [3, 6] }[kind as string] ?? [];
}

export function dataOf({ x, series }: Chart): uPlot.AlignedData {
  return [
    x.values,
    ...series.map(({ values }) => values),
    ...series.flatMap(({ band }) => band ?? []),
  ];
}

/** Draws a sign at each value, in place of uPlot's discs. A long series has smaller ones. */
function signs(sign: string, colour: string, unit: number): uPlot.Series.Points.Show {
  return (plot, index) => {
    const { ctx, data } = plot;
    ctx.save();
    ctx.font = `${unit * devicePixelRatio * (data[0].length > 100 ? 9 : 13)}px ${SANS}`;
    ctx.fillStyle = colour;
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
    (data[index] as Values).forEach((y, i) => {
      if (y !== null)
        ctx.fillText(sign, plot.valToPos(data[0][i], "x", true), plot.valToPos(y, "y", true));
    });
    ctx.restore();
    return false;
  };
}

function styleOf(series: Series, theme: Theme, unit: number, paths: Paths): uPlot.Series {
  const { kind = "points" } = series;
  const colour = colourOf(series, theme);
  const shapes = {
    steps: paths.stepped?.({ align: 1 }),
    bars: paths.bars?.({ size: [0.9, 60 * unit] }),
  };
  return {
    stroke: colour,
    width: unit * ({ level: 1.25, area: 0, bars: 0, dots: 0 }[kind as string] ?? 2),
    dash: dashesOf(series).map((length) => length * unit * devicePixelRatio),
    fill: { area: `${colour}30`, bars: `${colour}b0` }[kind as string],
    ...(kind === "steps" || kind === "bars" ? { paths: shapes[kind] } : {}),
    points: {
      show: kind === "dots" ? signs(series.label[0], colour, unit) : kind === "points",
      size: 6 * unit,
      width: 0,
      fill: colour,
    },
  };
}

/** Text, lines and margins are all in proportion to `fontSize`. */
export function optionsOf(
  { x, y, series }: Chart,
  theme: Theme,
  fontSize: number,
  paths: Paths,
): Omit<uPlot.Options, "width" | "height"> {
  const unit = fontSize / 13;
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
    stroke: theme.muted,
    grid: { stroke: `${theme.rule}90`, width: 1 },
    ticks: { show: false },
  });
  const banded = series.filter(({ band }) => band);
  const edge: uPlot.Series = { width: 0, points: { show: false } };
  const hasBars = series.some(({ kind }) => kind === "bars");
  const logAxis: uPlot.Axis = {
    splits: ({ width }, _, least, most) => {
      const room = width / unit / Math.log10(most / least);
      const stride = room > 200 ? 1 : room > 60 ? 3 : 6;
      return ROUND.filter((value, i) => i % stride === 0 && value >= least && value <= most);
    },
    filter: (_, splits) => splits,
  };
  return {
    legend: { show: false },
    cursor: { drag: { x: false, y: false }, y: false, points: { show: false } },
    padding: [10 * unit, 28 * unit, 0, 0],
    scales: {
      x: {
        time: false,
        distr: x.isLog ? 3 : 1,
        // From the data, because uPlot widens the range of a single value down to 0.
        range: ({ data: [values] }) => {
          const [least, most] = [values[0], values[values.length - 1]];
          if (x.isLog) return [least / 1.15, most * 1.15];
          return hasBars || least === most ? [least - 1, most + 1] : [least, most];
        },
      },
      y: y.fromZero ? { range: (_, __, most) => [0, (most || 1) * 1.08] } : {},
    },
    axes: [
      {
        ...axis(x.label, 60),
        size: 24 * unit,
        ...(x.isLog ? logAxis : {}),
        ...(x.isWhole ? { incrs: ROUND } : {}),
      },
      {
        ...axis(y.label, 28),
        size: (_, labels) =>
          (14 + 8 * Math.max(2, ...(labels ?? []).map(({ length }) => length))) * unit,
        ...(hasBars ? { incrs: ROUND } : {}),
      },
    ],
    series: [
      {},
      ...series.map((each) => styleOf(each, theme, unit, paths)),
      ...banded.flatMap(() => [edge, edge].map((each) => ({ ...each }))),
    ],
    bands: banded.map((each, i) => {
      const low = 1 + series.length + 2 * i;
      return { series: [low + 1, low], fill: `${colourOf(each, theme)}33` };
    }),
  };
}
