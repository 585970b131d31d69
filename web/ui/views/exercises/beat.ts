import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { formatSpots, parseSpots, type Spot } from "../../../model/list/placements-text.js";
import type { Scene } from "../../../model/scene/scene.js";
import { spell } from "../../../model/scene/spell.js";
import { pieceName } from "../../../model/scene/words.js";
import { problem } from "../../controls/field.js";
import { defined } from "../../controls/part.js";
import { Latest } from "../../pool/latest.js";
import { compute } from "../../pool/pool.js";
import { View } from "../../session/view.js";
import "./board.js";
import { headline, task, undoButton } from "./modes.js";
import type { Spots } from "./snapping.js";
import {
  type Checked,
  culpritsOf,
  type Field,
  isWin,
  optimumOf,
  statusOf,
  verdictOn,
} from "./verdict.js";
import { winnableOffer } from "./winnable.js";
import { worksheet } from "./worksheet.js";

const KEYS = "Keys: Enter takes a piece to the next bin, arrows move it, Delete puts it back.";

/** A packing, and the piece whose move lies between it and the one that was shown before. */
type Edit = { moves: string; piece?: number };

/** The reader packs the list; the core checks it, and sets it against HNF and the optimum. */
@defined("hnf-beat")
export class Beat extends View {
  /** HNF's packing of the list. */
  @property({ attribute: false }) scene!: Scene;
  /** The piece that a tap on a bin will place. */
  @state() private chosen: number | undefined;
  /** The bin that was tapped, and had no room for it. */
  @state() private fullBin: number | undefined;
  private readonly field = new Latest<Field>(this);
  private readonly checked = new Latest<Checked>(this);
  /** What undoes each edit, as far as they lead to `latest`. */
  private past: Edit[] = [];
  private latest: Edit = { moves: "" };

  private get spots(): Spots {
    const { scene } = this;
    const given = this.state.moves ? parseSpots(this.state.moves) : undefined;
    const isOnGrid = given?.across === scene.across.steps && given.up === scene.up.steps;
    const spots = isOnGrid ? given.spots : given && this.checked.value?.spots;
    return Array.from({ length: scene.pieceCount }, (_, piece) => spots?.[piece]);
  }

  private movesOf(spots: Spots): string {
    return formatSpots({ across: this.scene.across.steps, up: this.scene.up.steps, spots });
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const { list, moves } = this.state;
    if (changed.has("scene")) this.choose();
    if (changed.has("scene") || moves !== this.latest.moves) {
      this.past = [];
      this.latest = { moves };
    }
    const { piece } = this.latest;
    const placed = moves || this.movesOf(this.spots);
    this.field.follow([list], (signal) => compute(signal, "field", list));
    this.checked.follow([list, placed, piece], (signal) =>
      compute(signal, "checkMoves", list, placed, piece),
    );
  }

  private choose(piece?: number, fullBin?: number): void {
    this.chosen = piece;
    this.fullBin = fullBin;
  }

  private show(edit: Edit, also?: { mode: "beat" }): void {
    this.choose();
    this.latest = edit;
    this.change({ ...also, moves: edit.moves });
  }

  private edit(edit: Edit, also?: { mode: "beat" }): void {
    const { moves } = this.state;
    if (edit.moves !== moves) this.past.push({ moves, piece: edit.piece });
    this.show(edit, also);
  }

  private move(piece: number, spot?: Spot): void {
    this.edit({ moves: this.movesOf(this.spots.with(piece, spot)), piece });
  }

  private restart(): void {
    // Naming the mode makes an entry for Back, which in homework would lead to an older best.
    this.edit({ moves: "" }, this.state.homework ? undefined : { mode: "beat" });
  }

  private words(): unknown {
    const { scene, chosen, fullBin } = this;
    if (chosen === undefined) return verdictOn(scene, this.checked.shown, this.field.value);
    const name = pieceName(scene, scene.slotOfPiece[chosen]);
    if (fullBin === undefined) return `${name}: now tap where it goes.`;
    return html`<b class="bad">${name} finds no room in bin ${fullBin + 1}.</b>`;
  }

  private controls(): TemplateResult {
    const { chosen } = this;
    const field = this.field.value;
    const isUnbeaten = field !== undefined && field.best === field.hnf;
    const third =
      chosen !== undefined && this.spots[chosen]
        ? html`<button @click=${() => this.move(chosen)}>Take it out</button>`
        : html`<button class="quiet" @click=${this.restart}>Start again</button>`;
    return html`<span class="note keys">${KEYS}</span>
      ${undoButton(this.past.length > 0, () => this.show(this.past.pop() as Edit))}
      ${third}
      ${isUnbeaten ? winnableOffer(this.context) : nothing}`;
  }

  override render(): TemplateResult {
    const { context, scene, spots, chosen } = this;
    const { readonly } = this.state;
    const field = this.field.value;
    const checked = this.checked.shown;
    const size = [scene.across, scene.up].map((axis) => spell(axis, axis.steps)).join(" × ");
    const note = `Each is ${size}. ${field ? optimumOf(field) : ""}`;
    const top = headline(context, statusOf(scene, checked, field), note);
    if (context.isPrinting) return html`${top}${worksheet(scene, spots)}`;
    return html`${top}
      <hnf-board class="drawing" role="group" aria-label="Your packing"
        .scene=${scene} .spots=${spots} .chosen=${chosen} .culprits=${culpritsOf(this.checked.value)}
        .isWon=${isWin(scene, checked, field)} .isReadOnly=${readonly}
        @move=${({ detail }: CustomEvent) => this.move(detail.piece, detail.spot)}
        @choose=${({ detail }: CustomEvent) => this.choose(detail ?? undefined)}
        @full=${({ detail }: CustomEvent) => this.choose(chosen, detail)}></hnf-board>
      ${problem(this.checked.error)}
      ${task(context, this.words(), readonly ? nothing : this.controls())}`;
  }
}
