import { html, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Spot } from "../../../model/list/placements-text.js";
import type { Box } from "../../../model/picture/box.js";
import { binBox, boxIn, fitted, type Layout } from "../../../model/picture/layout.js";
import { textsOf } from "../../../model/picture/pieces.js";
import type { Scene } from "../../../model/scene/scene.js";
import { spell } from "../../../model/scene/spell.js";
import { defined, Part } from "../../controls/part.js";
import { Measured } from "../../draw/measured.js";
import { pointIn } from "../../draw/screen.js";
import { ARROWS, cornerNear, edgesFor, nextEdge, snapped } from "./snapping.js";
import { type Look, lookOf, ruling, shape, trayFor } from "./tray.js";

const BINS_SHARE = 0.58;
const TRAY_GAP = 8;
const SNAP_PIXELS = 14;
/** A press that strays no further is a tap. */
const TAP_PIXELS = 6;

type Point = { x: number; y: number };
/** `grip` is where the piece is held, as shares of its sides. */
type Drag = { piece: number; grip: Point; from: Point; box?: Box; spot?: Spot };

function placedAt({ x, y, width, height }: Box): string {
  return `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

/**
 * Bins and a tray of pieces to move between them. Fires "move" with a piece and its spot, "choose"
 * with a piece that is tapped, and "full" if the bin tapped next has no room for it.
 */
@defined("hnf-board")
export class Board extends Part {
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) spots: (Spot | undefined)[] = [];
  @property({ attribute: false }) culprits: number[] = [];
  @property({ attribute: false }) chosen: number | undefined;
  private readonly size = new Measured(
    this,
    () => this,
    () => this.requestUpdate(),
  );
  @state() private drag: Drag | undefined;
  private hasDragged = false;

  /** As many as HNF takes, and one to spare once all those are in use. */
  private get binCount(): number {
    const highest = Math.max(-1, ...this.spots.map((spot) => spot?.bin ?? -1));
    const spare =
      this.spots.includes(undefined) &&
      new Set(this.spots.map((spot) => spot?.bin)).size > highest + 1
        ? 1
        : 0;
    return Math.min(this.scene.pieceCount, Math.max(this.scene.binCount, highest + 1 + spare));
  }

  /** The tray is under the bins or beside them, whichever leaves them larger. */
  private get plan(): { layout: Layout; tray: Box } {
    const { width, height } = this.size;
    const [x, y] = [width * BINS_SHARE, height * BINS_SHARE];
    const above = fitted(this.scene, width, y, this.binCount);
    const beside = fitted(this.scene, x - TRAY_GAP, height, this.binCount);
    return above.binWidth >= beside.binWidth || width < height
      ? { layout: above, tray: { x: 0, y, width, height: height - y } }
      : { layout: beside, tray: { x, y: 0, width: width - x, height } };
  }

  private boxAt(piece: number, { bin, x, y }: Spot): Box {
    const { scene } = this;
    const slot = scene.slotOfPiece[piece];
    return boxIn(
      binBox(this.plan.layout, bin),
      scene,
      x,
      y,
      scene.slots.width[slot],
      scene.slots.height[slot],
    );
  }

  private move(piece: number, spot: Spot | undefined): void {
    this.emit("move", { piece, spot });
  }

  private onPointerDown(piece: number, event: PointerEvent): void {
    if (event.button !== 0) return;
    const target = event.currentTarget as HTMLElement;
    const { left, top, width, height } = (
      target.firstElementChild as Element
    ).getBoundingClientRect();
    const share = (part: number, whole: number): number => Math.max(0, Math.min(1, part / whole));
    target.setPointerCapture(event.pointerId);
    this.hasDragged = false;
    this.drag = {
      piece,
      from: pointIn(this, event),
      grip: { x: share(event.clientX - left, width), y: share(event.clientY - top, height) },
    };
  }

  private onPointerMove(event: PointerEvent): void {
    if (!this.drag) return;
    const { scene } = this;
    const { layout } = this.plan;
    const { piece, grip, from } = this.drag;
    const at = pointIn(this, event);
    this.hasDragged ||= Math.hypot(at.x - from.x, at.y - from.y) > TAP_PIXELS;
    if (!this.hasDragged) return;
    const { width, height } = this.boxAt(piece, { bin: 0, x: 0, y: 0 });
    const box = { x: at.x - grip.x * width, y: at.y - grip.y * height, width, height };
    const column = Math.floor((box.x + width / 2 - layout.left) / layout.pitchX);
    const bin =
      Math.floor((box.y + height / 2 - layout.top) / layout.pitchY) * layout.columns + column;
    if (column < 0 || column >= layout.columns || bin < 0 || bin >= this.binCount) {
      this.drag = { piece, grip, from, box };
      return;
    }
    const walls = binBox(layout, bin);
    const snap = (axis: "x" | "y", pixels: number, stepsPerPixel: number): number =>
      snapped(
        pixels * stepsPerPixel,
        edgesFor(scene, this.spots, piece, bin, axis),
        SNAP_PIXELS * stepsPerPixel,
      );
    const x = snap("x", box.x - walls.x, scene.across.steps / walls.width);
    const y = snap("y", walls.y + walls.height - box.y - height, scene.up.steps / walls.height);
    this.drag = { piece, grip, from, spot: { bin, x, y }, box: this.boxAt(piece, { bin, x, y }) };
  }

  private onPointerEnd({ type }: PointerEvent): void {
    if (this.drag?.box && type === "pointerup") this.move(this.drag.piece, this.drag.spot);
    this.drag = undefined;
  }

  private onKey(piece: number, event: KeyboardEvent): void {
    const spot = this.spots[piece];
    const arrow = ARROWS[event.key];
    if (arrow && spot) {
      const [axis, direction] = arrow;
      const edges = edgesFor(this.scene, this.spots, piece, spot.bin, axis);
      this.move(piece, { ...spot, [axis]: nextEdge(spot[axis], edges, direction) });
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.move(piece, undefined);
    } else if (event.key === "Escape" && this.chosen !== undefined) {
      this.emit("choose");
    } else {
      return;
    }
    event.preventDefault();
  }

  // A click with no pointer behind it comes from Enter, Space or a screen reader.
  private onClick(piece: number, { detail }: MouseEvent): void {
    const bin = (this.spots[piece]?.bin ?? -1) + 1;
    if (detail === 0) this.move(piece, bin < this.binCount ? { bin, x: 0, y: 0 } : undefined);
    else if (!this.hasDragged) this.emit("choose", piece === this.chosen ? undefined : piece);
  }

  private onBinTap(bin: number, event: MouseEvent): void {
    const { scene, chosen } = this;
    if (chosen === undefined) return;
    const [walls, at] = [binBox(this.plan.layout, bin), pointIn(this, event)];
    const spot = cornerNear(scene, this.spots, chosen, {
      bin,
      x: ((at.x - walls.x) / walls.width) * scene.across.steps,
      y: (1 - (at.y - walls.y) / walls.height) * scene.up.steps,
    });
    if (spot) this.move(chosen, spot);
    else this.emit("full");
  }

  /** A piece stays in its cell's markup wherever it is drawn, and so keeps the focus. */
  private piece(piece: number, inTray: Look, em: number): TemplateResult {
    const { scene, drag } = this;
    const spot = this.spots[piece];
    const box = (drag?.piece === piece && drag.box) || (spot && this.boxAt(piece, spot));
    const place = spot
      ? `in bin ${spot.bin + 1} at (${spell(scene.across, spot.x)}, ${spell(scene.up, spot.y)})`
      : "in the tray";
    // The name begins with what the piece shows, for those who operate the page by voice.
    const name = `${textsOf(scene, scene.slotOfPiece[piece])[0]}, piece ${piece + 1}, ${place}`;
    return html`<div class=${spot ? "left" : "cell"} .style=${`width:${inTray.cell[0]}px;height:${inTray.cell[1]}px`}>
      <button class="piece ${box ? "out" : ""} ${this.culprits.includes(piece) ? "culprit" : ""}" aria-label=${name} title=${name} aria-pressed=${piece === this.chosen}
      .style=${box ? placedAt(box) : ""}
      @pointerdown=${(event: PointerEvent) => this.onPointerDown(piece, event)} @pointermove=${this.onPointerMove}
      @pointerup=${this.onPointerEnd} @pointercancel=${this.onPointerEnd}
      @keydown=${(event: KeyboardEvent) => this.onKey(piece, event)} @click=${(event: MouseEvent) => this.onClick(piece, event)}
    >${shape(box ? lookOf(scene, piece, box, em) : inTray, !box)}</button></div>`;
  }

  override render(): TemplateResult | undefined {
    if (this.size.width === 0) return undefined;
    const { layout, tray } = this.plan;
    const em = Number.parseFloat(getComputedStyle(this).fontSize);
    const { looks, fits } = trayFor(this.scene, layout, tray, em);
    return html`
      ${Array.from({ length: this.binCount }, (_, bin) => html`<div class="bin" .style=${placedAt(binBox(layout, bin)) + ruling(this.scene)} @click=${(event: MouseEvent) => this.onBinTap(bin, event)}><span>${layout.hasCaptions ? bin + 1 : ""}</span></div>`)}
      <div class="tray ${fits ? "" : "long"}" .style=${`margin:${tray.y}px 0 0 ${tray.x}px`}>${looks.map((look, piece) => this.piece(piece, look, em))}</div>`;
  }
}
