import { html, nothing, type TemplateResult } from "lit";
import {
  algorithmLabel,
  algorithmName,
  algorithmOfRecipe,
  entryOf,
  isNamed,
  recipeOf,
} from "../../../model/catalogue.js";
import { MOST_RECIPES } from "../../../model/state/settings/compare.js";
import { ALGORITHMS, type Algorithm, type AlgorithmName } from "../../../model/types.js";
import { FIRST_RECIPE } from "../../controls/algorithm-picker.js";
import { icon, iconButton } from "../../controls/buttons.js";
import { recipeSentence } from "../../controls/recipe-words.js";
import { checkbox } from "../../controls/select.js";
import type { View } from "../../session/view.js";
import { algorithmsOf } from "./rivals.js";

/** What "Add a recipe" offers, in turn: each has something to show beside HNF. */
const SUGGESTIONS: Algorithm[] = [
  FIRST_RECIPE,
  "arrival~harmonic:7~harmonic:7",
  "tallest~next~best:4",
  "arrival~best:2~best:2",
  "tallest~best:16~next",
  "arrival~next~next",
  "tallest~harmonic:7~next",
  "tallest~first:2~next",
  "tallest~best:4~next",
];

/**
 * The recipe whose words are being changed. On its way it may pass through one that is a rival in
 * its own right, such as HNF. It then `isShared`, and that one stays when this moves on.
 */
type Edited = { algorithm: Algorithm; isShared: boolean };

/** Chooses the rivals: a box for each named algorithm, and the reader's own recipes. */
export class RivalPicker {
  private edited: Edited | undefined;

  constructor(private readonly view: View) {}

  private get rivals(): Algorithm[] {
    return this.view.context.state.rivals;
  }

  private get recipes(): Algorithm[] {
    return this.rivals.filter((each) => !isNamed(each));
  }

  private choose(rivals: Algorithm[]): void {
    this.view.context.store.update({ rivals: [...new Set(rivals)] }, "rivals");
  }

  private edit(algorithm: Algorithm | undefined): void {
    this.edited = algorithm && { algorithm, isShared: false };
    this.view.requestUpdate();
  }

  private toggle(name: AlgorithmName, isOn: boolean): void {
    const named = ALGORITHMS.filter((each) => (each === name ? isOn : this.rivals.includes(each)));
    this.choose([...named, ...this.recipes]);
  }

  private add(recipe: Algorithm): void {
    this.edit(recipe);
    this.choose([...this.rivals, recipe]);
  }

  private remove(recipe: Algorithm): void {
    this.choose(this.rivals.filter((each) => each !== recipe));
    // What was pressed is about to go.
    this.view.querySelector<HTMLElement>(".add-recipe")?.focus();
  }

  private reword({ algorithm: before, isShared }: Edited, after: Algorithm): void {
    const { rivals } = this;
    if (after === before) return;
    this.edited = { algorithm: after, isShared: rivals.includes(after) };
    if (isShared) this.choose([...rivals, after]);
    else this.choose(rivals.map((each) => (each === before ? after : each)));
  }

  private boxes(areFlat: boolean): TemplateResult[] {
    const names = ALGORITHMS.filter((each) => Boolean(entryOf(each).isFlat) === areFlat);
    return names.map((name) =>
      checkbox(algorithmLabel(name), this.rivals.includes(name), (isOn) => this.toggle(name, isOn)),
    );
  }

  private row(recipe: Algorithm): TemplateResult {
    const name = algorithmName(recipe);
    const isEdited = this.edited?.algorithm === recipe;
    return html`<div class="own-recipe">
      <button
        class="quiet"
        title=${algorithmLabel(recipe)}
        aria-expanded=${isEdited}
        @click=${() => this.edit(isEdited ? undefined : recipe)}
      >${name}</button>
      ${iconButton("close", `Remove ${name}`, () => this.remove(recipe))}
    </div>`;
  }

  private sentence(): TemplateResult | typeof nothing {
    const { edited } = this;
    const recipe = edited && this.rivals.includes(edited.algorithm) && recipeOf(edited.algorithm);
    const wouldBeTooMany = edited && (edited.isShared || isNamed(edited.algorithm)) && this.isFull;
    if (!recipe || wouldBeTooMany) return nothing;
    return recipeSentence(recipe, (changed) => this.reword(edited, algorithmOfRecipe(changed)));
  }

  private get isFull(): boolean {
    return this.recipes.length >= MOST_RECIPES;
  }

  private wouldBeNew(recipe: Algorithm): boolean {
    const state = { ...this.view.context.state, rivals: [...this.rivals, recipe] };
    return !this.rivals.includes(recipe) && algorithmsOf(state).includes(recipe);
  }

  private addButton(): TemplateResult {
    const suggestion = SUGGESTIONS.find((each) => this.wouldBeNew(each));
    const add = (): void => {
      if (suggestion && !this.isFull) this.add(suggestion);
    };
    const label = this.isFull ? `At most ${MOST_RECIPES} recipes` : "Add a recipe of your own";
    return html`<button class="quiet add-recipe" aria-disabled=${this.isFull} @click=${add}>
      ${icon("plus")}${label}
    </button>`;
  }

  render(): TemplateResult {
    const isInBins = !this.view.context.state.strip;
    const flat = html`<details><summary>One-dimensional</summary>${this.boxes(true)}</details>`;
    return html`${isInBins ? this.boxes(false) : nothing}
      ${this.recipes.map((recipe) => this.row(recipe))}
      ${this.sentence()}
      ${this.addButton()}
      ${isInBins ? flat : nothing}`;
  }
}
