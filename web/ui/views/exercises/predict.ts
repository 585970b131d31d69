import { html, nothing, type TemplateResult } from "lit";
import { subjectOf } from "../../../model/catalogue.js";
import { explain } from "../../../model/explain/decision.js";
import {
  choicesFor,
  choiceText,
  type Guess,
  guessesAt,
  isWrong,
} from "../../../model/explain/guesses.js";
import {
  classesInWords,
  isTaken,
  type OpenPlace,
  openPlaces,
  placeName,
  placesInWords,
} from "../../../model/explain/open-places.js";
import type { Shown } from "../../../model/scene/packed.js";
import { progressAt } from "../../../model/scene/progress.js";
import type { Scene } from "../../../model/scene/scene.js";
import { binSize, counted, pieceName } from "../../../model/scene/words.js";
import type { State } from "../../../model/state/state.js";
import { packingFigure } from "../../draw/packing-figure.js";
import type { View } from "../../session/view.js";
import { AnswerGuard, ignoreHeldEnter } from "./answer-guard.js";
import { headline, task } from "./modes.js";
import "./targets.js";

/** So few open places are read out with each question. More wait to be read. */
const MOST_PLACES_ANNOUNCED = 5;

/** How far the reader has come. `step` pieces are placed, and the next is asked about unless `isOver`. */
type Round = { scene: Scene; step: number; guesses: Guess[]; isOver: boolean; places: OpenPlace[] };

/** Asks where the next piece goes, and shows nothing that comes after it. It ends with the mistakes. */
export class Predict {
  private readonly guard: AnswerGuard;
  /** The turn whose mistake is being looked at again, for as long as the state stays. */
  private revisit: { state: State; turn: number } | undefined;
  /** The place that the latest answer pointed at, likewise. */
  private pointed: { state: State; place: OpenPlace } | undefined;

  constructor(private readonly host: View) {
    this.guard = new AnswerGuard(host);
  }

  private get state(): State {
    return this.host.context.state;
  }

  private roundOf(scene: Scene): Round {
    // The first piece has no choice, so the questions begin with the second.
    const { step: given = 1, guesses, readonly, algorithm } = this.state;
    const step = Math.min(Math.max(given, 0), scene.pieceCount);
    const isOver = step === scene.pieceCount || readonly;
    const places = isOver ? [] : openPlaces(scene, algorithm, step);
    return { scene, step, guesses: guessesAt(scene, guesses, step), isOver, places };
  }

  private answer(
    { scene, step }: Round,
    outcome: number,
    event: MouseEvent,
    place?: OpenPlace,
  ): void {
    if (!this.guard.allows(event)) return;
    this.guard.pause();
    const guesses = this.state.guesses.slice(0, step) + outcome;
    const { store } = this.host.context;
    store.update({ step: step + 1, guesses });
    this.pointed = place && { state: store.state, place };
    // The answers are about to go, and the focus must not go with them.
    const hasFocus = this.host.querySelector(".answers:focus-within") !== null;
    if (hasFocus && step + 1 === scene.pieceCount) {
      this.host.querySelector<HTMLElement>(".answers")?.focus({ preventScroll: true });
    }
  }

  private restart({ guesses }: Round, event: MouseEvent): void {
    if (!this.guard.allows(event)) return;
    this.host.context.store.update({ mode: "predict", step: guesses[0]?.turn, guesses: "" });
  }

  private lookAgain(turn: number, event: MouseEvent): void {
    if (!this.guard.allows(event)) return;
    this.revisit = this.revisitedTurn === turn ? undefined : { state: this.state, turn };
    this.host.requestUpdate();
  }

  private get revisitedTurn(): number | undefined {
    return this.revisit?.state === this.state ? this.revisit.turn : undefined;
  }

  private words({ scene, step, guesses, isOver }: Round): TemplateResult {
    const { algorithm, readonly } = this.state;
    const mistake = guesses.find(({ turn }) => turn === this.revisitedTurn);
    if (mistake) {
      const said = choiceText(algorithm, mistake.given).toLowerCase();
      return html`<b class="bad">${readonly ? "The answer given was" : "You said"} “${said}”.</b>
        ${explain(scene, algorithm, mistake.turn + 1)}`;
    }
    const latest = guesses.at(-1);
    const reason = html`${latest && this.verdict(scene, latest)} ${explain(scene, algorithm, step)}`;
    if (step === scene.pieceCount) return html`${reason} <b>That was the last piece.</b>`;
    if (isOver) return html`${reason} <b>The work stops here.</b>`;
    const next = `${pieceName(scene, scene.slotOfTurn[step])} is next.`;
    const hint = html` <span class="screen-only">Point at the place, or press an answer.</span>`;
    return html`${reason} <b>${next}</b> ${classesInWords(scene, algorithm, step)}
      <b>Where does it go?</b>${guesses.length === 0 ? hint : nothing}`;
  }

  /** A guess names a kind of place. With several of that kind open, the reader may have meant another. */
  private verdict(scene: Scene, guess: Guess): TemplateResult {
    if (isWrong(guess)) return html`<b class="bad">Not so.</b>`;
    const place = this.pointed?.state === this.state ? this.pointed.place : undefined;
    if (!place || isTaken(scene, place, guess.turn)) return html`<b class="good">Right.</b>`;
    const name = placeName(scene, this.state.algorithm, place);
    return html`<b class="good">The right kind of place, which counts,</b> <b>but not in ${name}.</b>`;
  }

  private targets(round: Round): TemplateResult | undefined {
    const { show, isPrinting } = this.host.context;
    if (round.places.length === 0 || show === "figure" || isPrinting) return undefined;
    const onChoose = ({ detail: { place, click } }: CustomEvent): void =>
      this.answer(round, place.outcome, click, place);
    return html`<hnf-targets .scene=${round.scene} .places=${round.places} .isFirstQuestion=${round.step <= 1}
      .choices=${choicesFor(this.state.algorithm)} @choose=${onChoose}></hnf-targets>`;
  }

  private spokenPlaces({ scene, places, isOver }: Round): TemplateResult {
    const words = isOver ? "" : placesInWords(scene, this.state.algorithm, places);
    const isBrief = places.length <= MOST_PLACES_ANNOUNCED;
    return html`<p class="spoken places" aria-live=${isBrief ? "polite" : "off"}>${words}</p>`;
  }

  private choices(round: Round): TemplateResult[] {
    return [...choicesFor(this.state.algorithm)].map(
      ([outcome, text]) =>
        html`<button class="primary" aria-disabled=${this.guard.isPaused}
          @click=${(event: MouseEvent) => this.answer(round, outcome, event)}>${text}</button>`,
    );
  }

  private mistakes({ scene, guesses }: Round): unknown {
    const wrong = guesses.filter(isWrong);
    if (guesses.length === 0) return nothing;
    if (wrong.length === 0) return html`<b class="good">No mistakes.</b>`;
    const buttons = wrong.map(({ turn }) => {
      const piece = scene.slots.piece[scene.slotOfTurn[turn]];
      return html`<button aria-pressed=${turn === this.revisitedTurn} aria-disabled=${this.guard.isPaused}
        @click=${(event: MouseEvent) => this.lookAgain(turn, event)}>Piece ${piece + 1}</button>`;
    });
    return html`<b>${counted(wrong.length, "mistake")} to look at again:</b>${buttons}`;
  }

  private answers(round: Round): TemplateResult {
    const { isOver } = round;
    if (this.host.context.isPrinting) {
      const boxes = [...choicesFor(this.state.algorithm).values()].map((text) => `☐ ${text}\u2003`);
      return html`<p>${isOver ? nothing : boxes}</p>`;
    }
    return html`${this.spokenPlaces(round)}
    <div class="answers screen-only ${isOver ? "mistakes" : ""}" role="group" tabindex="-1"
      aria-label=${isOver ? "Mistakes" : "Answers"} @keydown=${ignoreHeldEnter}>
      ${isOver ? this.mistakes(round) : this.choices(round)}
    </div>`;
  }

  private controls(round: Round): TemplateResult {
    const { guesses } = round;
    const { homework, readonly } = this.state;
    const right = guesses.length - guesses.filter(isWrong).length;
    const restart = (event: MouseEvent): void => this.restart(round, event);
    return html`<span class="score">Score: ${right} of ${guesses.length}</span>
      ${homework || readonly ? nothing : html`<button class="quiet" @click=${restart}>Start again</button>`}`;
  }

  private headline(scene: Scene, step: number): TemplateResult {
    const { algorithm, bare } = this.state;
    const bins = counted(progressAt(scene, step).bins, "bin");
    const left = scene.pieceCount - step;
    const toGo =
      left > 0 && !bare ? ` ${subjectOf(algorithm)} has ${counted(left, "piece")} to go.` : "";
    return headline(
      this.host.context,
      left > 0 ? `${bins} so far` : bins,
      `Each is ${binSize(scene)}.${toGo}`,
    );
  }

  render(shown: Shown): TemplateResult {
    const { context } = this.host;
    const round = this.roundOf(shown.scene);
    const { revisitedTurn } = this;
    const step = revisitedTurn === undefined ? round.step : revisitedTurn + 1;
    const question = task(context, this.words(round), this.controls(round), this.answers(round));
    const drawn = {
      step,
      overlay: this.state.overlay,
      hidesFuture: true,
      layer: this.targets(round),
    };
    return html`
      ${this.headline(shown.scene, step)}
      ${packingFigure(shown, drawn, context)}
      ${context.show === "figure" ? nothing : question}`;
  }
}
