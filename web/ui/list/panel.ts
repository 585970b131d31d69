import { html, nothing, type TemplateResult } from "lit";
import { patternInWords } from "../../model/explain/trap-words.js";
import type { List } from "../../model/list/list.js";
import { parsePattern } from "../../model/list/pattern.js";
import { iconButton } from "../controls/buttons.js";
import { problem } from "../controls/field.js";
import { defined } from "../controls/part.js";
import { Latest } from "../pool/latest.js";
import { compute } from "../pool/pool.js";
import { View } from "../session/view.js";
import "./editor.js";
import { classicFields, familyName, randomFields } from "./generators.js";
import { readingCard } from "./reading-card.js";
import { sourceMenu } from "./source.js";

const MOST_PIECES_AS_TEXT = 3000;

/** Chooses the list that Pack and Compare show. */
@defined("hnf-list")
export class ListPanel extends View {
  private readonly copying = new Latest<void>(this);
  private readonly pieceCount = new Latest<number>(this);
  private revealed: File[] = [];

  private readonly choose = (list: List, gesture?: string): void => {
    this.change({ list }, gesture);
  };

  override willUpdate(): void {
    const { list } = this.state;
    if (list.kind === "family" || list.kind === "pattern")
      this.pieceCount.follow([list], (signal) => compute(signal, "pieceCount", list));
  }

  // A file that was not read changes nothing else on the page, so its card has to be seen.
  override updated(): void {
    const { files, reading } = this.context.intake;
    const isRefused = reading.error || reading.value?.lists.length === 0;
    if (!isRefused || files === this.revealed) return;
    this.revealed = files;
    this.querySelector(".card")?.scrollIntoView({ block: "nearest" });
  }

  private onFiles({ target }: Event): void {
    const input = target as HTMLInputElement;
    this.context.intake.open([...(input.files ?? [])]);
    input.value = "";
  }

  private fields(list: List): TemplateResult {
    if (list.kind === "typed") {
      return html`<hnf-editor class="stack" .context=${this.context}></hnf-editor>`;
    }
    const size = "n" in list ? list.n : (this.pieceCount.value ?? Number.POSITIVE_INFINITY);
    const editCopy = (): unknown =>
      this.copying.start(async (signal) => {
        const { whileListStays } = this.context.store;
        const copy = await compute(signal, "typedCopy", list);
        if (!whileListStays.aborted) this.choose(copy);
      });
    return html`
      ${list.kind === "classic" ? classicFields(list, this.choose) : nothing}
      ${list.kind === "random" ? randomFields(list, this.choose) : nothing}
      ${list.kind === "family" ? familyName(list) : nothing}
      ${list.kind === "pattern" ? html`<p>${patternInWords(parsePattern(list.pattern))}</p>` : nothing}
      ${size <= MOST_PIECES_AS_TEXT ? html`<button @click=${editCopy}>Edit these pieces</button>` : nothing}
      ${problem(this.copying.error)}`;
  }

  /** They appear together with the first edit, so that neither moves the other later. */
  private undoButtons(): TemplateResult | typeof nothing {
    const { store } = this.context;
    if (!store.canUndo && !store.canRedo) return nothing;
    return html`
      ${iconButton("undo", "Undo", () => store.undo(), !store.canUndo)}
      ${iconButton("redo", "Redo", () => store.redo(), !store.canRedo)}`;
  }

  override render(): TemplateResult {
    const { store, intake, state } = this.context;
    const askForFile = (): void => this.querySelector<HTMLElement>("[type=file]")?.click();
    return html`
      <div class="heading">
        <h2>The list</h2>
        ${this.undoButtons()}
        <button class="quiet" title="Or drop it on the page, or paste" @click=${askForFile}>Open file…</button>
        <input type="file" multiple hidden @change=${this.onFiles} />
      </div>
      ${readingCard(intake, state.list)}
      ${sourceMenu(state.list, store.lastTyped, this.choose)}
      ${this.fields(state.list)}`;
  }
}
