import { html, nothing, type TemplateResult } from "lit";
import { closesBins, entryOf } from "../../../model/catalogue.js";
import { explain } from "../../../model/explain/decision.js";
import { marksOf } from "../../../model/explain/guesses.js";
import { JOINED, NEW_BIN, NEW_BLOCK } from "../../../model/explain/turn.js";
import type { Shown } from "../../../model/scene/packed.js";
import { progressAt } from "../../../model/scene/progress.js";
import type { Scene } from "../../../model/scene/scene.js";
import { counted, pieceName } from "../../../model/scene/words.js";
import type { State } from "../../../model/state/state.js";
import { packingFigure } from "../../draw/packing-figure.js";
import type { Context } from "../../session/view.js";
import { headline, task } from "./modes.js";

function answersFor({ algorithm }: State): [outcome: number, text: string][] {
  const here = closesBins(algorithm) ? "This" : "An open";
  if (entryOf(algorithm).isFlat)
    return [
      [JOINED, `${here} bin`],
      [NEW_BIN, "A new bin"],
    ];
  return [
    [JOINED, `${here} block`],
    [NEW_BLOCK, "A new block"],
    [NEW_BIN, "A new bin"],
  ];
}

function question(scene: Scene, context: Context, step: number): TemplateResult {
  const { state, store } = context;
  const guesses = state.guesses.slice(0, step);
  const marks = marksOf(scene, guesses, step);
  const isDone = step >= scene.pieceCount;
  const verdict = marks.at(-1)?.isRight
    ? html`<b class="good">Right.</b> `
    : html`<b class="bad">Not so.</b> `;
  const guess = (outcome: number): void =>
    store.update({ step: step + 1, guesses: guesses + outcome });
  const restart = (): void => store.update({ mode: "predict", step: marks[0]?.turn, guesses: "" });
  return task(
    context,
    html`${marks.length > 0 ? verdict : nothing}${explain(scene, state.algorithm, step)}
      <b>${isDone ? "That was the last piece." : `${pieceName(scene, scene.slotOfTurn[step])} is next. Where does it go?`}</b>`,
    html`<b>Score: ${marks.filter(({ isRight }) => isRight).length} of ${marks.length}</b>
      ${state.homework ? nothing : html`<button class="quiet" @click=${restart}>Start again</button>`}`,
    context.isPrinting
      ? html`<p>${isDone ? nothing : answersFor(state).map(([, text]) => `☐ ${text}\u2003`)}</p>`
      : html`<div class="answers screen-only">${answersFor(state).map(
          ([outcome, text]) =>
            html`<button class="primary" aria-disabled=${isDone} @click=${() => isDone || guess(outcome)}>${text}</button>`,
        )}</div>`,
  );
}

/** Asks where the next piece goes, and shows nothing that comes after it. */
export function predict(shown: Shown, context: Context): TemplateResult {
  const { scene } = shown;
  const { step: given = 1, overlay, algorithm } = context.state;
  // The first piece has no choice, so the questions begin with the second.
  const step = Math.min(Math.max(given, 0), scene.pieceCount);
  const [bins, left] = [counted(progressAt(scene, step).bins, "bin"), scene.pieceCount - step];
  return html`
    ${headline(context, left ? `${bins} so far` : bins, left && !context.state.bare ? `${entryOf(algorithm).name} has ${counted(left, "piece")} to go` : "")}
    ${packingFigure(shown, { step, overlay, hidesFuture: true }, context)}
    ${context.show === "figure" ? nothing : question(scene, context, step)}`;
}
