import { WASTE_KINDS } from "../scene/waste.js";
import {
  type Box,
  boxAround,
  common,
  contains,
  grown,
  middleOf,
  nearestIn,
  overlap,
  type Point,
} from "./box.js";
import type { Measure } from "./lettering.js";
import type { Rectangle, Shape, Stroke, Text } from "./shapes.js";

/**
 * Gathers the shapes of a picture, cut down to its bounds. So no writer needs to clip, and none meets
 * the huge coordinates of a deep zoom.
 */
export class Sheet {
  readonly shapes: Shape[] = [];
  /** Where there are words, which later words and rules keep clear of. */
  readonly written: Box[] = [];

  /** A sheet that `isWindow` shows part of something larger, so its edge may run through a word. */
  constructor(
    private readonly bounds: Box,
    private readonly measure: Measure,
    private readonly isWindow = false,
  ) {}

  widthOf(text: string, size: number): number {
    return this.measure(text) * size;
  }

  rectangle(whole: Box, look: Omit<Rectangle, "kind" | "box">): void {
    const box = common(whole, this.bounds);
    if (box.width > 0 && box.height > 0) this.shapes.push({ kind: "rectangle", box, ...look });
  }

  fill(box: Box, colour: string, opacity?: number): void {
    this.rectangle(box, { fill: colour, opacity });
  }

  /** Just outside the box. */
  outline(box: Box, stroke: Stroke): void {
    this.rectangle(grown(box, stroke.width / 2), { stroke });
  }

  line(start: Point, end: Point, stroke: Stroke): void {
    const from = nearestIn(this.bounds, start);
    const to = nearestIn(this.bounds, end);
    const isLevel = start.y === end.y;
    const isInSight = isLevel ? from.y === start.y : from.x === start.x;
    const hasLength = from.x !== to.x || from.y !== to.y;
    if (isInSight && hasLength) this.shapes.push({ kind: "line", from, to, stroke });
  }

  level(y: number, left: number, right: number, stroke: Stroke): void {
    this.line({ x: left, y }, { x: right, y }, stroke);
  }

  upright(x: number, top: number, bottom: number, stroke: Stroke): void {
    this.line({ x, y: top }, { x, y: bottom }, stroke);
  }

  polygon(corners: Point[], fill: string): void {
    const points = corners.map((corner) => nearestIn(this.bounds, corner));
    this.shapes.push({ kind: "polygon", points, fill });
  }

  /** `kind` indexes WASTE_KINDS. */
  hatch(corners: Point[], kind: number): void {
    const { colour, angle } = WASTE_KINDS[kind];
    const points = corners.map((corner) => nearestIn(this.bounds, corner));
    this.shapes.push({ kind: "hatching", points, colour, angle });
  }

  text(text: string, at: Point, look: Lettering): void {
    const { size, anchor = "middle", isUpright } = look;
    const length = this.widthOf(text, size);
    const middle = anchor === "start" ? { x: at.x + length / 2, y: at.y } : at;
    const box = isUpright ? boxAround(middle, size, length) : boxAround(middle, length, size);
    const isShown = this.isWindow ? overlap(this.bounds, box) : contains(this.bounds, box);
    if (!isShown) return;
    this.written.push(box);
    this.shapes.push({ kind: "text", text, at, ...look, anchor });
  }

  /** Writes the first of the texts that fits, in the middle of the box. */
  writeIn(box: Box, texts: string[], look: Lettering): void {
    const text = texts.find((each) => this.widthOf(each, look.size) <= box.width - 4);
    if (text && look.size < box.height) this.text(text, middleOf(box), look);
  }

  isClearOfWords(box: Box): boolean {
    return !this.written.some((words) => overlap(box, words));
  }
}

type Lettering = Pick<Text, "size" | "colour" | "isUpright"> & Partial<Pick<Text, "anchor">>;
