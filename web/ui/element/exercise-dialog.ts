import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { entryOf } from "../../model/catalogue.js";
import { cutList, sizeOf, trapBin } from "../../model/list/cuts.js";
import type { List } from "../../model/list/list.js";
import { RANGES } from "../../model/options.js";
import { counted } from "../../model/scene/words.js";
import { type Exercise, identityOf, MODE_NAMES, MOST_PIECES } from "../../model/state/homework.js";
import { DEFAULTS, type State } from "../../model/state/state.js";
import { segments } from "../controls/buttons.js";
import { download } from "../controls/download.js";
import { problem, textField, wholeField } from "../controls/field.js";
import { defined } from "../controls/part.js";
import { checkbox, select } from "../controls/select.js";
import { Latest } from "../pool/latest.js";
import { compute } from "../pool/pool.js";
import { View } from "../session/view.js";
import { SCRIPT_URL, thisPage } from "./home.js";
import { ownScript } from "./own-script.js";
import { linkDialog } from "./share-dialogs.js";
import { embeddingOf, iframeSnippet, scriptSnippet } from "./snippets.js";

const GENERATED_SIZES = [6, 10, 15];
/** The most that SCORM allows. */
const LONGEST_TITLE = 200;
/** Stands in a link until the student's own list is dealt. */
const UNDEALT: List = { kind: "typed", bin: { width: "1", height: "1" }, items: "", name: "" };

/** Turns the list into an exercise that can be won, and that holds nothing of the answer. */
@defined("hnf-set-exercise")
export class ExerciseDialog extends View {
  @state() private chosen: Exercise | undefined;
  @state() private name = "";
  /** How many pieces to generate; none, for the list in the lab. */
  @state() private size = 0;
  @state() private seed = 1;
  @state() private isPersonal = false;
  private readonly offer = new Latest<{ list: List; words: string }>(this);
  private readonly zip = new Latest<void>(this);

  private get mode(): Exercise {
    return this.chosen ?? (this.state.mode === "watch" ? "predict" : this.state.mode);
  }

  private get packer(): Partial<State> {
    const { algorithm, slice } = this.state;
    return this.mode === "predict" && entryOf(algorithm).across ? { algorithm, slice } : {};
  }

  /** The `n` of a generated list, where Trap HNF's is one uncut bin. */
  private get generated(): number {
    return this.mode === "trap" ? Number(this.isPersonal) : this.size;
  }

  override willUpdate(): void {
    const { mode, generated, seed, state } = this;
    this.offer.follow([mode, generated, seed, state.list], async (signal) => {
      const list = generated ? await compute(signal, "puzzle", generated, seed) : state.list;
      const words = await this.described(list, signal);
      return { list: mode === "trap" ? (cutList(list, "") as List) : list, words };
    });
  }

  /** Throws if the list makes no exercise that can be won. */
  private async described(list: List, signal: AbortSignal): Promise<string> {
    const { mode } = this;
    if (mode === "trap") {
      const size = this.generated ? "8 to 16 a side" : sizeOf(trapBin(list), " × ");
      return `Students cut up a bin of ${size}. Each of three goals is a third of the grade.`;
    }
    const count = await compute(signal, "pieceCount", list);
    if (count < 2 || count > MOST_PIECES[mode]) {
      throw new Error(
        `${MODE_NAMES[mode]} takes from 2 to ${MOST_PIECES[mode]} pieces, and this list has ${counted(count, "piece")}.`,
      );
    }
    // Throws if a piece is too large, or a size is no number.
    await compute(signal, "bounds", list);
    if (mode === "predict")
      return `${counted(count - 1, "question")} on where ${entryOf(this.packer.algorithm ?? "hnf").name} puts the next piece. The grade is the share of first answers that are right.`;
    const { hnf, best, lower } = await compute(signal, "field", list);
    if (best < hnf)
      return `It can be won: HNF takes ${hnf} bins, and ${best} will do. A win gets the full grade, and a draw half.`;
    throw new Error(
      `HNF takes ${counted(hnf, "bin")} for this list, and ${lower === hnf ? "nobody can do better" : "the search found nothing better"}.`,
    );
  }

  private set(patch: object): void {
    Object.assign(this, patch);
  }

  private handouts(list: List): TemplateResult {
    const { mode, generated, seed } = this;
    const isDealt = generated > 0 && this.isPersonal;
    const exercise: State = {
      ...DEFAULTS,
      ...this.packer,
      mode,
      homework: this.name.trim() || MODE_NAMES[mode],
      deal: isDealt ? [generated, seed] : [],
      // A list's name may be a hint.
      list: isDealt ? UNDEALT : list.kind === "typed" ? { ...list, name: "" } : list,
    };
    const { homework } = exercise;
    const embedding = { ...embeddingOf(exercise, "player", "auto"), title: homework };
    const { fragment } = embedding;
    const save = (): unknown =>
      this.zip.start(async (signal) => {
        const id = identityOf(exercise);
        const zip = await compute(signal, "scorm", homework, id, fragment, ownScript());
        const file = new Blob([zip as Uint8Array<ArrayBuffer>], { type: "application/zip" });
        download(`${homework}-scorm.zip`, file);
      });
    return html`<div class="pair">
      <div class="stack">
        <h3>Students hand in a link</h3>
        ${linkDialog(`${thisPage()}#${fragment}`)}
        <a href="${thisPage()}#${fragment}" target="_blank">Try it as a student</a>
        <h3>Or the course platform keeps the grade</h3>
        <div class="row"><button class="primary" @click=${save}>Download SCORM package</button></div>
        ${problem(this.zip.error)}
      </div>
      <div class="stack">
        <h3>Or embed it</h3>
        <hnf-copy class="stack" label="In a frame: a Runestone book keeps the grade" .text=${iframeSnippet(thisPage(), embedding)}></hnf-copy>
        <hnf-copy class="stack" label="In your own page: it fires a score event" .text=${scriptSnippet(SCRIPT_URL || "hnf-lab.js", embedding)}></hnf-copy>
      </div>
    </div>
    <p class="note">The grade is computed in the student’s browser. That suits practice, not an exam.</p>`;
  }

  override render(): TemplateResult {
    const { mode, offer, generated } = this;
    const sources = GENERATED_SIZES.map((n) => [n, `${n} generated`] as const);
    const rename = (name: string): void => {
      if (name.length > LONGEST_TITLE)
        throw new Error(`A title has at most ${LONGEST_TITLE} characters.`);
      this.name = name.replace(/\p{Cs}/gu, "\ufffd");
    };
    return html`
      ${segments("Exercise", MODE_NAMES, mode, (chosen) => this.set({ chosen }))}
      <div class="row">
        ${textField("Title", this.name, rename)}
        ${mode === "trap" ? nothing : select("Pieces", [[0, "Your list"], ...sources], this.size, (size) => this.set({ size, isPersonal: this.isPersonal && size > 0 }))}
        ${generated ? wholeField("Seed", this.seed, RANGES.seed, (seed) => this.set({ seed })) : nothing}
      </div>
      ${checkbox(`A different ${mode === "trap" ? "bin" : "generated list"} for each student`, generated > 0 && this.isPersonal, (isPersonal) => this.set({ isPersonal, size: this.size || 10 }))}
      <p aria-live="polite">${offer.isBusy ? "Checking the list…" : offer.value?.words}</p>
      ${problem(offer.error)}
      ${offer.error && html`<div class="row"><button class="primary" @click=${() => this.set({ size: 10 })}>Generate a list${mode === "beat" ? " that can be won" : ""}</button></div>`}
      ${offer.value && this.handouts(offer.value.list)}`;
  }
}
