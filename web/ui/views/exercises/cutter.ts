import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import {
  type Axis,
  type Cut,
  type Cutting,
  cutUp,
  type Extent,
  LETTERS,
  sizeOf,
} from "../../../model/list/cuts.js";
import { CLASS_COLOURS, colourIndex } from "../../../model/scene/palette.js";
import { defined, Part } from "../../controls/part.js";
import { ARROWS } from "./snapping.js";

type Point = Record<Axis, number>;

/** In grid units. A shorter stroke is a tap. */
const SHORTEST_SWIPE = 0.7;

export function colourOf({ y }: Extent, bin: Extent): string {
  return CLASS_COLOURS[colourIndex(Math.floor(bin.y[1] / (y[1] - y[0])))];
}

function holds({ x, y }: Extent, point: Point): boolean {
  return point.x >= x[0] && point.x <= x[1] && point.y >= y[0] && point.y <= y[1];
}

/** The stylesheet turns grid units into places. */
function over({ x, y }: Extent): string {
  return `--x:${x[0]};--y:${y[0]};--w:${x[1] - x[0]};--h:${y[1] - y[0]};`;
}

/** The line of a cut through a piece. */
function lineOf({ axis, at }: Cut, piece: Extent): Extent {
  return { ...piece, [axis]: [at, at] };
}

/** A bin to cut along its grid. Fires "cut" with the new cutting, and whether a drag goes on. */
@defined("hnf-cutter")
export class Cutter extends Part {
  @property({ attribute: false }) bin!: Extent;
  @property({ attribute: false }) cutting!: Cutting;
  @property({ attribute: false }) isReadOnly = false;
  /** The cut that a release or Enter would make. */
  @state() private aim: Cut | undefined;
  private pressedAt: Point | undefined;
  private held: { index: number; hasMoved: boolean } | undefined;

  private get pieces(): Extent[] {
    return cutUp(this.bin, this.cutting.cuts)?.pieces ?? [];
  }

  /** In grid units, whatever the host's scale. */
  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, bottom, width } = (this.firstElementChild as Element).getBoundingClientRect();
    const unit = width / this.bin.x[1];
    return { x: (clientX - left) / unit, y: (bottom - clientY) / unit };
  }

  /** Along the grid line within the piece that is nearest to `at`, if there is one. */
  private cutNear(piece: number, axis: Axis, at: number): Cut | undefined {
    const { pieces } = this;
    const [from, to] = pieces[piece]?.[axis] ?? [0, 0];
    if (this.isReadOnly || to - from < 2 || pieces.length === LETTERS.length) return undefined;
    return { piece, axis, at: Math.max(from + 1, Math.min(to - 1, Math.round(at))) };
  }

  private cut(cut: Cut | undefined): void {
    const { cuts, order } = this.cutting;
    if (cut) {
      const cutting = { cuts: [...cuts, cut], order: [...order, order.length] };
      this.emit("cut", { cutting });
    }
    this.aim = undefined;
  }

  /** As far towards `target` as leaves every cut within its piece. Tells whether it moved. */
  private moveCut(index: number, target: number, goesOn: boolean): boolean {
    const { cuts, order } = this.cutting;
    const from = cuts[index].at;
    for (let at = target; at !== from; at += Math.sign(from - at)) {
      const moved = cuts.with(index, { ...cuts[index], at });
      if (!cutUp(this.bin, moved)) continue;
      this.emit("cut", { cutting: { cuts: moved, order }, goesOn });
      return true;
    }
    return false;
  }

  private onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    const target = event.target as HTMLElement;
    target.setPointerCapture(event.pointerId);
    const { handle } = target.dataset;
    this.held = handle ? { index: Number(handle), hasMoved: false } : undefined;
    this.pressedAt = this.pointOf(event);
    this.onMove(event);
  }

  private onMove(event: PointerEvent): void {
    const { held } = this;
    const now = this.pointOf(event);
    const from = this.pressedAt ?? now;
    const isOnHandle = (event.target as HTMLElement).dataset.handle !== undefined;
    this.aim = held || isOnHandle ? undefined : this.cutAlong(from, now);
    if (!held) return;
    const { axis } = this.cutting.cuts[held.index];
    const isStill = !held.hasMoved && Math.abs(now[axis] - from[axis]) < 0.5;
    if (!isStill && this.moveCut(held.index, Math.round(now[axis]), held.hasMoved)) {
      held.hasMoved = true;
    }
  }

  /** The cut that a stroke means: along it, or along the nearest line if it is only a tap. */
  private cutAlong(from: Point, to: Point): Cut | undefined {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    // A swipe may well begin at an edge, so the piece is the one a little way along it.
    const share = Math.min(0.5, 0.5 / Math.hypot(dx, dy));
    const inside = { x: from.x + share * dx, y: from.y + share * dy };
    const piece = this.pieces.findIndex((extent) => holds(extent, inside));
    const isTap = Math.max(Math.abs(dx), Math.abs(dy)) < SHORTEST_SWIPE;
    const swiped: Axis = Math.abs(dx) < Math.abs(dy) ? "x" : "y";
    const axes: Axis[] = isTap ? ["x", "y"] : [swiped];
    const miss = ({ axis, at }: Cut): number => Math.abs(at - from[axis]);
    const cuts = axes.flatMap((axis) => this.cutNear(piece, axis, from[axis]) ?? []);
    return cuts.sort((a, b) => miss(a) - miss(b))[0];
  }

  private onUp({ type }: PointerEvent): void {
    this.cut(type === "pointerup" && this.pressedAt ? this.aim : undefined);
    this.pressedAt = undefined;
    this.held = undefined;
  }

  private middleCut(piece: number, axis: Axis): Cut | undefined {
    const [from, to] = this.pieces[piece][axis];
    return this.cutNear(piece, axis, (from + to) / 2);
  }

  private onPieceKey(piece: number, event: KeyboardEvent): void {
    const [axis, direction = 0] = ARROWS[event.key] ?? [];
    if (!axis) return;
    event.preventDefault();
    const { aim } = this;
    this.aim =
      aim?.piece === piece && aim.axis === axis
        ? this.cutNear(piece, axis, aim.at + direction)
        : this.middleCut(piece, axis);
  }

  // A click with no pointer behind it comes from Enter, Space or a screen reader.
  private onPieceClick(piece: number, { detail }: MouseEvent): void {
    if (detail > 0) return;
    const aim = this.aim?.piece === piece ? this.aim : undefined;
    this.cut(aim ?? this.middleCut(piece, "x") ?? this.middleCut(piece, "y"));
  }

  private onHandleKey(index: number, event: KeyboardEvent): void {
    const direction = ARROWS[event.key]?.[1];
    if (!direction) return;
    event.preventDefault();
    this.moveCut(index, this.cutting.cuts[index].at + direction, false);
  }

  private onPieceBlur(): void {
    if (!this.pressedAt) this.aim = undefined;
  }

  private piece(extent: Extent, piece: number): TemplateResult {
    const isWide = extent.x[1] - extent.x[0] > 2;
    return html`<button class="part" aria-label="${LETTERS[piece]} ${sizeOf(extent)}"
      aria-disabled=${this.isReadOnly || nothing}
      .style=${`${over(extent)}background-color:${colourOf(extent, this.bin)}`}
      @keydown=${(event: KeyboardEvent) => this.onPieceKey(piece, event)}
      @click=${(event: MouseEvent) => this.onPieceClick(piece, event)} @blur=${this.onPieceBlur}
    ><span><b>${LETTERS[piece]}</b> ${isWide ? sizeOf(extent) : ""}</span></button>`;
  }

  /** A cut that is made, with the dot by which it is moved. `extent` is the piece that it went through. */
  private line(extent: Extent, index: number): TemplateResult {
    const cut = this.cutting.cuts[index];
    const [from, to] = extent[cut.axis];
    const handle = html`<i role="slider" tabindex="0" data-handle=${index} aria-label="Cut ${index + 1}"
      aria-orientation=${cut.axis === "x" ? "horizontal" : "vertical"}
      aria-valuenow=${cut.at} aria-valuemin=${from + 1} aria-valuemax=${to - 1}
      @keydown=${(event: KeyboardEvent) => this.onHandleKey(index, event)}></i>`;
    return html`<div class="line ${cut.axis}" .style=${over(lineOf(cut, extent))}>
      ${this.isReadOnly ? nothing : handle}
    </div>`;
  }

  override render(): TemplateResult {
    const { bin, aim } = this;
    const { pieces = [], cut = [] } = cutUp(bin, this.cutting.cuts) ?? {};
    const aimed = aim && pieces[aim.piece];
    const parts = aimed && cutUp(aimed, [{ ...aim, piece: 0 }])?.pieces.map((part) => sizeOf(part));
    const caption = this.isReadOnly ? "The bin, as it was cut" : "Your bin: tap a line to cut";
    return html`<div class="bin" .style=${`--across:${bin.x[1]};--up:${bin.y[1]}`}
      @pointerdown=${this.onDown} @pointermove=${this.onMove}
      @pointerup=${this.onUp} @pointercancel=${this.onUp} @pointerleave=${this.onUp}>
      ${pieces.map((extent, piece) => this.piece(extent, piece))}
      ${cut.map((extent, index) => this.line(extent, index))}
      ${parts ? html`<div class="line aim" .style=${over(lineOf(aim, aimed))}></div>` : nothing}
    </div>
    <p class="note" aria-live="polite">${parts ? `Cut into ${parts.join(" and ")}` : caption}</p>`;
  }
}
