import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Draft, formatTypedLines } from "../../model/list/draft.js";
import { isSameList, parseItems, type TypedList } from "../../model/list/list.js";
import { defined } from "../controls/part.js";
import { Latest } from "../pool/latest.js";
import { compute } from "../pool/pool.js";
import { View } from "../session/view.js";
import { choiceField, noticeList, problemList } from "./reading-card.js";

/** Characters. A longer list would make every keystroke slow. */
const LONGEST_EDITED = 60_000;

/** Whether pasted text is more lines for the list, and not a table or a file of its own. */
function isTyped(text: string): boolean {
  const lines = text.match(/^ *[^#\s].*/gm) ?? [];
  if (text.length > LONGEST_EDITED || /^\s*(\{|\[\s*[[({])/.test(text)) return false;
  if (lines.length < 2) return true;
  // A first line with no digit is a header.
  const hasSizes = /\d/.test(lines[0] ?? "") && /\d\S* ?[x×*] ?\d|= ?\d/i.test(text);
  return hasSizes || lines.every((line) => /^ *[\d./]+ +[\d./]+( +\d+)?\s*$/.test(line));
}

/** The bin and the pieces as text. The list follows the text whenever the text is valid. */
@defined("hnf-editor")
export class Editor extends View {
  private readonly reading = new Latest<void>(this);
  private revealed: string[] | undefined;

  private get list(): TypedList {
    return this.state.list as TypedList;
  }

  private get isEditable(): boolean {
    return this.list.items.length <= LONGEST_EDITED;
  }

  private get draft(): Draft {
    const { drafts } = this.context.store;
    const { bin, items } = this.list;
    const draft = drafts.get(this.list) ?? {
      width: `${bin.width}`,
      height: `${bin.height}`,
      text: this.isEditable ? formatTypedLines(parseItems(items)) : undefined,
      isEdited: false,
    };
    drafts.set(this.list, draft);
    return draft;
  }

  override willUpdate(): void {
    const { list, draft } = this;
    const { width, height, text, answers, isEdited } = draft;
    this.reading.follow(
      [list, width, height, text, isEdited && answers, isEdited],
      async (signal) => {
        if (isEdited) await this.adopt(signal, draft);
      },
    );
  }

  /** Makes the draft the list, or notes what is wrong with it. */
  private async adopt(signal: AbortSignal, draft: Draft): Promise<void> {
    const { store } = this.context;
    const before = this.list;
    const { list, verdict, hasBin } = await compute(signal, "readDraft", before, draft);
    // An answer lasts only while the text raises its question.
    const answers = Object.fromEntries(
      Object.entries(draft.answers ?? {}).filter(([key]) =>
        verdict.choices.some(({ id }) => id === key),
      ),
    );
    const adopted = { ...draft, ...verdict, answers, isEdited: false, adopted: undefined };
    // A line such as `bin 10x10` overrules the fields.
    if (hasBin) Object.assign(adopted, list.bin);
    if (verdict.problems.length > 0) {
      store.setDraft({ ...draft, ...verdict });
    } else if (isSameList({ ...list, name: before.name }, before)) {
      store.setDraft(adopted);
    } else {
      store.drafts.set(before, draft.adopted ?? adopted).set(list, adopted);
      this.change({ list }, "typing");
    }
  }

  private edit(change: Partial<Draft>): void {
    const { draft } = this;
    // Correcting the file's reading later would undo this edit.
    this.context.intake.close();
    const adopted = draft.isEdited ? draft.adopted : draft;
    this.context.store.setDraft({
      ...draft,
      ...change,
      isEdited: true,
      adopted,
    });
  }

  private onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (isTyped(text)) return;
    event.preventDefault();
    this.context.intake.paste(text);
  }

  // Below the text, what became of an edit may be out of sight.
  override updated(): void {
    const { problems } = this.draft;
    if (problems !== this.revealed && this.matches(":focus-within")) {
      this.querySelector("#list-problems")?.scrollIntoView({ block: "nearest" });
    }
    this.revealed = problems;
  }

  private onInput(key: "width" | "height" | "text"): (event: Event) => void {
    return ({ target }) => this.edit({ [key]: (target as HTMLInputElement).value });
  }

  private sideField(key: "width" | "height"): TemplateResult {
    return html`<label class="field">
      <span>Bin ${key}</span>
      <input .value=${live(this.draft[key])} @input=${this.onInput(key)} autocomplete="off" />
    </label>`;
  }

  private piecesField(isInvalid: boolean): TemplateResult {
    if (!this.isEditable) {
      return html`<p class="note">This list is too long to edit here. Change its file, and open that again.</p>`;
    }
    return html`<label class="field">
      <span>Pieces: width x height x quantity, label</span>
      <textarea rows="7" wrap="off" spellcheck="false" autocapitalize="off"
        placeholder="4x2&#10;1/3 x 0.5&#10;7x5x3 shelf"
        aria-invalid=${isInvalid} aria-describedby="list-problems" .value=${live(this.draft.text ?? "")}
        @input=${this.onInput("text")} @paste=${this.onPaste}></textarea>
    </label>`;
  }

  override render(): TemplateResult {
    const { draft } = this;
    const { choices = [], notices = [], contents } = draft;
    const problems = this.reading.error ? [this.reading.error] : (draft.problems ?? []);
    const mistakes = problems.filter(
      (problem) => !choices.some(({ question }) => question === problem),
    );
    const questions = choices.filter(({ notice }) => !notice);
    const onAnswer = (answers: Record<string, string>): void =>
      this.edit({ answers: { ...draft.answers, ...answers } });
    return html`<div class="row">${this.sideField("width")}${this.sideField("height")}</div>
      ${this.piecesField(problems.length > 0)}
      <div id="list-problems" class="stack">
        ${problemList(mistakes)}
        ${questions.map((choice) => choiceField(choice, onAnswer))}
        ${contents ? html`<p class="note">${contents}</p>` : nothing}
        ${noticeList(notices, choices, onAnswer)}
      </div>`;
  }
}
