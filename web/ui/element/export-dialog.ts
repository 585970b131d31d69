import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { Subject } from "../../model/scene/packed.js";
import { entriesOf, LIST_KEYS } from "../../model/state/keys.js";
import { fragmentOf } from "../../model/state/link.js";
import { download } from "../controls/download.js";
import { problem } from "../controls/field.js";
import { defined } from "../controls/part.js";
import { select } from "../controls/select.js";
import { pngOf } from "../draw/png.js";
import { Latest } from "../pool/latest.js";
import { compute, type Result } from "../pool/pool.js";
import { View } from "../session/view.js";
import { VIEW_TABLE } from "../views/index.js";

type Form = keyof Result<"exportRefusals">;

const FILES: Record<Form, string> = {
  SVG: "packing.svg",
  PNG: "packing.png",
  TikZ: "packing.tex",
  CSV: "placements.csv",
};

const NO_PACKING = html`<p class="note">
  This view has no one packing to save. A plot or a table, if it has any, is saved by a button beside it.
  To put the view itself on a page or a slide, embed it or print it.
</p>`;

@defined("hnf-export")
export class ExportDialog extends View {
  @state() private chosen = 0;
  private readonly saving = new Latest<void>(this);
  private readonly refusals = new Latest<Result<"exportRefusals">>(this);

  private get subjects(): Subject[] {
    return VIEW_TABLE[this.state.view].subjects(this.state);
  }

  private get subject(): Subject | undefined {
    return this.subjects[this.chosen] ?? this.subjects[0];
  }

  override willUpdate(): void {
    const { subject } = this;
    if (!subject) return;
    this.refusals.follow([this.state, this.chosen], (signal) =>
      compute(signal, "exportRefusals", subject),
    );
  }

  private async packingAs(signal: AbortSignal, subject: Subject, form: Form): Promise<BlobPart> {
    if (form === "PNG") return pngOf(await compute(signal, "exportPacking", subject, "SVG"));
    // A table is of the whole packing, unless that would give the answers away.
    const isWhole = form === "CSV" && this.state.mode !== "predict";
    return compute(
      signal,
      "exportPacking",
      isWhole ? { ...subject, step: undefined } : subject,
      form,
    );
  }

  private everything(signal: AbortSignal): Promise<string> {
    const { list } = this.state;
    const entries = entriesOf(this.state);
    // The file holds a typed list in its own way.
    if (list.kind === "typed") for (const key of LIST_KEYS) entries.delete(key);
    return compute(signal, "save", list, fragmentOf(entries));
  }

  private button(
    label: string,
    file: string,
    write: (signal: AbortSignal) => Promise<BlobPart>,
    isOff = false,
  ): TemplateResult {
    const save = (): unknown =>
      this.saving.start(async (signal) => download(file, new Blob([await write(signal)])));
    return html`<button aria-disabled=${isOff} @click=${() => isOff || save()}>${label}</button>`;
  }

  private packingButtons(subject: Subject): TemplateResult {
    const { subjects } = this;
    const refusals = this.refusals.value;
    const options = subjects.map(({ name }, i) => [i, name] as const);
    const button = (form: Form): TemplateResult =>
      this.button(
        form === "CSV" ? "CSV of placements" : form,
        FILES[form],
        async (signal) => {
          // It may be pressed before the limits are known.
          const reason = (refusals ?? (await compute(signal, "exportRefusals", subject)))[form];
          if (reason) throw new Error(reason);
          return this.packingAs(signal, subject, form);
        },
        Boolean(refusals?.[form]),
      );
    const forms = Object.keys(FILES) as Form[];
    const extent = this.state.mode === "predict" ? "those placed so far" : "every piece";
    const stepNote = html`<p class="note">The pictures show this step. The CSV gives the place of ${extent}.</p>`;
    const reasons = forms.map((form) => refusals?.[form] && html`<p>${refusals[form]}</p>`);
    return html`<h3>${subjects.length === 1 ? `The packing by ${subject.name}` : "A packing"}</h3>
      ${
        subjects.length > 1
          ? select("Packing", options, this.chosen, (each) => {
              this.chosen = each;
            })
          : nothing
      }
      <div class="row">${forms.map(button)}</div>
      ${subject.step === undefined ? nothing : stepNote}
      <div class="note" aria-live="polite">${reasons}</div>`;
  }

  override render(): TemplateResult {
    const { subject } = this;
    return html`
      ${subject ? this.packingButtons(subject) : NO_PACKING}
      <h3>To open here again</h3>
      <div class="row">
        ${subject && this.button("The list as JSON", "list.json", (signal) => compute(signal, "save", subject.list))}
        ${this.button("Everything as JSON", "hnf-lab.json", (signal) => this.everything(signal))}
      </div>
      ${this.saving.isBusy ? html`<progress aria-label="Saving"></progress>` : problem(this.saving.error)}`;
  }
}
