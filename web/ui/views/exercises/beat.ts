import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { formatSpots, parseSpots, type Spot } from "../../../model/list/placements-text.js";
import { textsOf } from "../../../model/picture/pieces.js";
import type { Scene } from "../../../model/scene/scene.js";
import { spell } from "../../../model/scene/spell.js";
import { counted, pieceName } from "../../../model/scene/words.js";
import { problem } from "../../controls/field.js";
import { defined } from "../../controls/part.js";
import { Latest } from "../../pool/latest.js";
import { compute, type Result } from "../../pool/pool.js";
import { View } from "../../session/view.js";
import "./board.js";
import { headline, task } from "./modes.js";
import { winnableOffer } from "./winnable.js";
import { worksheet } from "./worksheet.js";

const HOW = "Tap a piece and then a place in a bin, or drag it there.";
const KEYS = "Keys: Enter takes a piece to the next bin, arrows move it, Delete puts it back.";

/** The reader packs the list; the core checks it, and sets it against HNF and the optimum. */
@defined("hnf-beat")
export class Beat extends View {
  /** HNF's packing of the list. */
  @property({ attribute: false }) scene!: Scene;
  /** The piece that a tap on a bin will place. */
  @state() private chosen: number | undefined;
  /** Whether the bin that was tapped had no room for it. */
  @state() private isRefused = false;
  private readonly field = new Latest<Result<"field">>(this);
  private readonly checked = new Latest<Result<"checkMoves">>(this);
  /** The moves before each edit, as far as they lead to `latest`. */
  private past: string[] = [];
  private latest = "";

  private get spots(): (Spot | undefined)[] {
    const { scene } = this;
    const given = this.state.moves ? parseSpots(this.state.moves) : undefined;
    const isOnGrid = given?.across === scene.across.steps && given.up === scene.up.steps;
    const spots = isOnGrid ? given.spots : given && this.checked.value?.spots;
    return Array.from({ length: scene.pieceCount }, (_, piece) => spots?.[piece]);
  }

  private movesOf(spots: (Spot | undefined)[]): string {
    return formatSpots({ across: this.scene.across.steps, up: this.scene.up.steps, spots });
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("scene")) this.choose();
    const { list, moves } = this.state;
    if (changed.has("scene") || moves !== this.latest) this.past = [];
    this.field.follow([list], (signal) => compute(signal, "field", list));
    const placed = moves || this.movesOf(this.spots);
    this.checked.follow([list, placed], (signal) => compute(signal, "checkMoves", list, placed));
  }

  private choose(piece?: number, isRefused = false): void {
    this.chosen = piece;
    this.isRefused = isRefused;
  }

  private show(moves: string, also?: { mode: "beat" }): void {
    this.choose();
    this.latest = moves;
    this.change({ ...also, moves });
  }

  private edit(moves: string, also?: { mode: "beat" }): void {
    if (moves !== this.state.moves) this.past.push(this.state.moves);
    this.show(moves, also);
  }

  private move(piece: number, spot?: Spot): void {
    this.edit(this.movesOf(this.spots.with(piece, spot)));
  }

  private optimum(): string {
    if (!this.field.value) return "";
    const { hnf, best, lower } = this.field.value;
    if (lower === hnf) return "HNF is optimal here.";
    if (best === hnf) return "No better packing than HNF’s is known.";
    return `The optimum is ${lower === best ? best : `between ${lower} and ${best}`}.`;
  }

  private verdict(): TemplateResult | string {
    const { scene, chosen } = this;
    if (chosen !== undefined) {
      const name = pieceName(scene, scene.slotOfPiece[chosen]);
      return this.isRefused
        ? html`<b class="bad">${name} finds no room there.</b>`
        : `${name}: now tap where it goes.`;
    }
    const { binCount = 0, culprits = [], spots = [undefined] } = this.checked.shown ?? {};
    if (culprits.length > 0) {
      const [first, second] = culprits.map((piece) => textsOf(scene, scene.slotOfPiece[piece])[0]);
      return html`<b class="bad">${second ? `The hatched pieces, ${first} and ${second}, overlap.` : `The hatched piece, ${first}, is not inside its bin.`}</b>`;
    }
    if (binCount === 0) return HOW;
    const waiting = spots.filter((spot) => !spot).length;
    if (waiting > 0)
      return `${counted(binCount, "bin")} in use, ${counted(waiting, "piece")} to go.`;
    const hnf = scene.binCount;
    const rank =
      binCount < hnf ? "You beat HNF!" : binCount === hnf ? "A draw with HNF." : "HNF did better.";
    const crown = binCount === this.field.value?.lower ? " Nobody can do better." : "";
    return html`<b class=${binCount < hnf || crown ? "good" : ""}>A valid packing in ${counted(binCount, "bin")}. ${rank}${crown}</b>`;
  }

  override render(): TemplateResult {
    const { context, scene, spots, chosen } = this;
    const field = this.field.value;
    const isUnbeaten = field && field.best === field.hnf;
    const goal = field ? (isUnbeaten ? " to match" : " to beat") : "";
    const size = [scene.across, scene.up].map((axis) => spell(axis, axis.steps)).join(" × ");
    const note = `Each is ${size}. ${this.optimum()}`;
    const top = headline(context, counted(scene.binCount, "bin") + goal, note);
    if (context.isPrinting) return html`${top}${worksheet(scene, spots)}`;
    // Naming the mode makes an entry for Back, which in homework would lead to an older best.
    const restart = (): void => this.edit("", this.state.homework ? undefined : { mode: "beat" });
    const canUndo = this.past.length > 0;
    return html`${top}
      <hnf-board class="drawing" role="group" aria-label="Your packing" .scene=${scene} .spots=${spots} .chosen=${chosen} .culprits=${this.checked.value?.culprits ?? []}
        @move=${({ detail }: CustomEvent) => this.move(detail.piece, detail.spot)}
        @choose=${({ detail }: CustomEvent) => this.choose(detail ?? undefined)}
        @full=${() => this.choose(chosen, true)}></hnf-board>
      ${problem(this.checked.error)}
      ${task(
        context,
        this.verdict(),
        html`<span class="note keys">${KEYS}</span>
          <button aria-disabled=${!canUndo} @click=${() => canUndo && this.show(this.past.pop() as string)}>Undo move</button>
          ${chosen !== undefined && spots[chosen] ? html`<button @click=${() => this.move(chosen)}>Take it out</button>` : html`<button class="quiet" @click=${restart}>Start again</button>`}
          ${isUnbeaten ? winnableOffer(context) : nothing}`,
      )}`;
  }
}
