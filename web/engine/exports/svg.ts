// Presentation attributes only: the picture must survive a strict style policy, and any slide program.
import type { Point } from "../../model/picture/box.js";
import { oneLine } from "../../model/picture/lettering.js";
import { figureOf, type Page } from "../../model/picture/page.js";
import type { Picture } from "../../model/picture/picture.js";
import {
  HATCHING,
  type Hatching,
  type Line,
  type Rectangle,
  type Shape,
  type Stroke,
  type Text,
  TO_BASELINE,
} from "../../model/picture/shapes.js";
import { rulesOf } from "./hatch.js";
import { onPage } from "./limits.js";
import { rounded } from "./rounded.js";

export const SLIDE: Page = { width: 1280, height: 720, margin: 20, font: 18 };

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

type Attributes = Record<string, string | number | undefined>;

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character]);
}

function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`)
    .join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

function point({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

function stroked(stroke: Stroke | undefined): Attributes {
  return {
    stroke: stroke?.colour,
    "stroke-width": stroke?.width,
    "stroke-dasharray": stroke?.dashes?.join(" "),
  };
}

function rectangle({ box, fill = "none", opacity, stroke, radius, tooltip }: Rectangle): string {
  const title = tooltip && element("title", {}, escapeXml(tooltip));
  const look = { fill, "fill-opacity": opacity, ...stroked(stroke), rx: radius };
  return element("rect", { ...box, ...look }, title);
}

function line({ from, to, stroke }: Line): string {
  return element("line", { x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...stroked(stroke) });
}

function polygon(points: Point[], fill: string, opacity?: number): string {
  return element("polygon", { points: points.map(point).join(" "), fill, "fill-opacity": opacity });
}

function hatching(shape: Hatching): string {
  const tint = polygon(shape.points, shape.colour, HATCHING.tint);
  const path = rulesOf(shape).map(([from, to]) => `M${point(from)}L${point(to)}`);
  const stroke = stroked({ colour: shape.colour, width: HATCHING.lineWidth });
  return path.length > 0 ? `${tint}\n${element("path", { d: path.join(""), ...stroke })}` : tint;
}

function text({ text, at, anchor, size, colour, isUpright }: Text): string {
  const attributes = {
    x: at.x,
    y: at.y + TO_BASELINE * size,
    "font-size": size,
    fill: colour,
    transform: isUpright ? `rotate(-90 ${point(at)})` : undefined,
    "text-anchor": anchor,
  };
  return element("text", attributes, escapeXml(text));
}

function written(shape: Shape): string {
  switch (shape.kind) {
    case "rectangle":
      return rectangle(shape);
    case "line":
      return line(shape);
    case "polygon":
      return polygon(shape.points, shape.fill);
    case "hatching":
      return hatching(shape);
    case "text":
      return text(shape);
  }
}

export function writeSvg(picture: Picture, title: string): string {
  const { frames, refusal } = onPage(picture, SLIDE, "SVG");
  if (refusal) throw new Error(refusal);
  const figure = figureOf(frames, title, SLIDE);
  const width = figure.width;
  const height = Math.round(figure.height);
  const content = [
    element("title", {}, escapeXml(oneLine(title))),
    element("rect", { width, height, fill: picture.theme.paper }),
    ...figure.shapes.map(written),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": "Helvetica, Arial, sans-serif",
  };
  return `${element("svg", attributes, `\n${content.join("\n")}\n`)}\n`;
}
