import { cornersOf, type Point } from "../../model/picture/box.js";
import { figureOf, type Page } from "../../model/picture/page.js";
import type { Picture } from "../../model/picture/picture.js";
import {
  type Figure,
  HATCHING,
  type Hatching,
  type Rectangle,
  type Shape,
  type Stroke,
  type Text,
  TO_BASELINE,
} from "../../model/picture/shapes.js";
import { CLASS_COLOURS } from "../../model/scene/palette.js";
import { rulesOf } from "./hatch.js";
import { onPage } from "./limits.js";
import { rounded } from "./rounded.js";
import { escapeTex } from "./tex-text.js";

/** A pixel is written as a point. Scaled to an article's line or a beamer frame, the font is 7 to 8 pt. */
export const TEX_PAGE: Page = { width: 680, height: 440, margin: 2, font: 16 };
/** Text is set at this size and scaled, because LaTeX's default fonts come in few sizes. */
const FONT_SIZE = 10;

const ADVICE = String.raw`% Put \usepackage{tikz} in the preamble, and \input this file.
% The figure fits the line's width, and 3/4 of the text's height. To give it other bounds:
%   {\def\hnfwidth{8cm} \def\hnfheight{5cm} \input{packing}}
% pdfLaTeX prints ? for a character that it lacks. LuaLaTeX and XeLaTeX print any that their font has.`;

function point({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(y)})`;
}

function colourName(colour: string): string {
  const index = (CLASS_COLOURS as readonly string[]).indexOf(colour);
  return index < 0 ? `hnf${colour.slice(1)}` : `hnfclass${index + 1}`;
}

function coloursOf(shape: Shape): string[] {
  const colours = [
    "colour" in shape ? shape.colour : undefined,
    "fill" in shape ? shape.fill : undefined,
    "stroke" in shape ? shape.stroke?.colour : undefined,
  ];
  return colours.filter((colour) => colour !== undefined);
}

function stroked(stroke: Stroke | undefined): string[] {
  if (!stroke) return [];
  const { colour, width, dashes } = stroke;
  const options = [`draw=${colourName(colour)}`, `line width=${rounded(width)}pt`];
  return dashes ? [...options, `dash pattern=on ${dashes[0]}pt off ${dashes[1]}pt`] : options;
}

function filled(fill: string | undefined, opacity?: number): string[] {
  if (!fill) return [];
  const option = `fill=${colourName(fill)}`;
  return opacity ? [option, `fill opacity=${opacity}`] : [option];
}

function path(options: string[], course: string): string {
  return `\\path[${options.join(", ")}] ${course};`;
}

function outlineOf(points: Point[]): string {
  return `${points.map(point).join(" -- ")} -- cycle`;
}

function rectangle({ box, fill, opacity, stroke, radius }: Rectangle): string {
  const options = [...filled(fill, opacity), ...stroked(stroke)];
  if (radius) options.push(`rounded corners=${rounded(radius)}pt`);
  const [topLeft, , bottomRight] = cornersOf(box);
  return path(options, `${point(topLeft)} rectangle ${point(bottomRight)}`);
}

function hatching(shape: Hatching): string {
  const tint = path(filled(shape.colour, HATCHING.tint), outlineOf(shape.points));
  const rules = rulesOf(shape).map(([from, to]) => `${point(from)} -- ${point(to)}`);
  const stroke = stroked({ colour: shape.colour, width: HATCHING.lineWidth });
  return rules.length > 0 ? `${tint} ${path(stroke, rules.join(" "))}` : tint;
}

function text({ text, at, anchor, size, colour, isUpright }: Text): string {
  const drop = TO_BASELINE * size;
  const base = isUpright ? { x: at.x + drop, y: at.y } : { x: at.x, y: at.y + drop };
  const options = [
    `anchor=${anchor === "start" ? "base west" : "base"}`,
    // TikZ inverts the scale, and overflows if that is tiny.
    `scale=${Math.max(0.05, rounded(size / FONT_SIZE))}`,
    `text=${colourName(colour)}`,
  ];
  if (isUpright) options.push("rotate=90");
  return `\\node[${options.join(", ")}] at ${point(base)} {${escapeTex(text)}};`;
}

function written(shape: Shape): string {
  switch (shape.kind) {
    case "rectangle":
      return rectangle(shape);
    case "line":
      return path(stroked(shape.stroke), `${point(shape.from)} -- ${point(shape.to)}`);
    case "polygon":
      return path(filled(shape.fill), outlineOf(shape.points));
    case "hatching":
      return hatching(shape);
    case "text":
      return text(shape);
  }
}

function tikzPicture({ width, height, shapes }: Figure): string {
  const font = String.raw`\sffamily\fontsize{${FONT_SIZE}}{12}\selectfont`;
  const definitions = [...new Set(shapes.flatMap(coloursOf))].map(
    (colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`,
  );
  const bounds = `\\useasboundingbox (0,0) rectangle ${point({ x: width, y: height })};`;
  const body = [...definitions, bounds, ...shapes.map(written)];
  return [
    `\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, font=${font}]`,
    ...body.map((line) => `  ${line}`),
    "\\end{tikzpicture}",
  ].join("\n");
}

/** To `\input` into a document. TeX scales it, since only TeX knows how much room there is. */
export function writeTikz(picture: Picture, title: string): string {
  const { frames, refusal } = onPage(picture, TEX_PAGE, "TikZ");
  if (refusal) throw new Error(refusal);
  const figure = figureOf(frames, title, TEX_PAGE);
  // A little over, so that TeX's rounding cannot make the figure a hair too large.
  const width = rounded(figure.width + 0.2);
  const height = rounded(figure.height + 0.2);
  return String.raw`${ADVICE}
\begingroup
\providecommand{\hnfwidth}{\linewidth}%
\providecommand{\hnfheight}{0.75\textheight}%
\pgfmathsetmacro{\hnfscale}{min((\hnfwidth) / ${width}, (\hnfheight) / ${height})}%
\noindent\scalebox{\hnfscale}{%
${tikzPicture(figure)}}%
\endgroup
`;
}
