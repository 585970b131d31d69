import { html, nothing, type TemplateResult } from "lit";
import { RANGES } from "../../../model/options.js";
import { numeral } from "../../../model/scene/words.js";
import { patched, type State } from "../../../model/state/state.js";
import type { Context } from "../../session/view.js";
import type { Experiment } from "./experiment.js";
import { progressOf } from "./findings.js";

function roughly(count: number): string {
  const rounded = Number(count.toPrecision(2));
  return rounded < 1e6 ? numeral(rounded) : `${numeral(rounded / 1e6)} million`;
}

function noteOf({ isWaiting, isRunning, rate, findings }: Experiment): string {
  if (isWaiting) return `for ${findings.bench.vary === "n" ? "the longer lists" : "more trials"}`;
  const done = `${Math.floor(100 * progressOf(findings))}% done`;
  return isRunning && rate > 0 ? `${done} · ${roughly(rate)} pieces a second` : done;
}

/** The button that starts, stops or repeats an experiment, and how far it is. */
export function runner({ state, store }: Context, experiment: Experiment): TemplateResult {
  const { bench } = experiment.findings;
  const runWith = (patch: Partial<State>): void => {
    experiment.allow(patched(state, patch));
    store.update(patch);
  };
  const action = (): [text: string, act: () => void] => {
    if (experiment.isRunning) return ["Stop", () => store.update({ done: experiment.stop() })];
    if (experiment.isWaiting) return ["Run", () => runWith({})];
    if (state.done.length > 0) return ["Continue", () => runWith({ done: [] })];
    return ["Other lists", () => runWith({ seed: (state.seed + 1) % RANGES.seed[1] })];
  };
  const [text, act] = action();
  const more = (extra: number): void =>
    runWith({ trials: Math.min(RANGES.trials[1], bench.trials + extra) });
  const oneByOne = html`<button @click=${() => runWith({ trials: 1 })}>One trial</button>
    <button @click=${() => more(1)}>One more</button>
    <button @click=${() => more(100)}>100 more</button>`;
  const isAwaited = experiment.isWaiting || state.done.length > 0;
  return html`<div class="row runner">
    <button class=${isAwaited ? "primary" : ""} @click=${act}>${text}</button>
    ${bench.vary === "nothing" ? oneByOne : nothing}
    <progress aria-label="Progress" value=${progressOf(experiment.findings)}></progress>
    <span class="note">${noteOf(experiment)}</span>
  </div>`;
}
