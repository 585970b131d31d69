import { html, nothing, type TemplateResult } from "lit";
import { entryOf } from "../../model/catalogue.js";
import { answersIn, type Mark } from "../../model/state/homework.js";
import { writeLink } from "../../model/state/link.js";
import type { State } from "../../model/state/state.js";
import type { Store } from "../../model/state/store.js";
import { howOf } from "../views/pack/algorithm.js";
import { stepList } from "../views/pack/steps.js";
import { linkDialog } from "./share-dialogs.js";

function taskOf(mode: State["mode"], packer: string): string {
  if (mode === "predict")
    return `Say where ${packer} puts each piece: your grade is the share of first answers that are right.`;
  return mode === "beat"
    ? `Pack the pieces, without turning them, in fewer bins than ${packer}: a win gets 100%, a draw 50%.`
    : `Cut up one bin so that ${packer} repacks it into more: each goal is a third of your grade.`;
}

/** A set exercise's title, task and grade, the algorithm's steps, and the link that hands the work in. */
export function homeworkBar(
  store: Store,
  { score, isDone, lead = 0 }: Mark,
  home: string,
  notice: string,
): TemplateResult {
  const { state } = store;
  const how = howOf(state);
  const { name, title, isFlat } = entryOf(how.algorithm);
  const isBegun = answersIn(state) || state.best;
  // With a number, a blank sheet is not taken for the course's link and given its reader's own work.
  const handedIn = isBegun ? state : { ...state, student: state.student ?? 0 };
  const showBest = (): void =>
    store.update({ [state.mode === "beat" ? "moves" : "cuts"]: state.best });
  return html`<header class="homework">
    <h1 title=${state.homework}>${state.homework}</h1>
    <b class=${isBegun ? "" : "screen-only"} aria-live="polite">Grade: ${Math.round(100 * score)}%</b>
    ${lead < 0 ? html`<button class="screen-only" title="Your best work is what counts" @click=${showBest}>Show my best</button>` : nothing}
    <details class="screen-only" name="bar"><summary>Rules</summary><div class="stack"><b>How ${name} packs</b><p>${isFlat ? "Only widths count: a bin holds one row." : "A block is a row of pieces across a bin, filled from the left."}</p>${stepList(how, undefined, undefined, undefined)}</div></details>
    ${home ? html`<details class="screen-only" name="bar"><summary>Hand in</summary><div class="stack"><p>Send this link to your lecturer. It shows your work and its grade, as they are now.</p>${linkDialog(`${home}#${writeLink(handedIn)}`)}</div></details>` : nothing}
    <p class="brief" aria-live="polite">${isDone && home ? html`<b class="good">Finished. Press Hand in for the link to send to your lecturer.</b>` : taskOf(state.mode, `${title} (${name})`)}</p>
    ${notice && html`<p class="warning" role="alert">${notice}</p>`}
  </header>`;
}
