import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { algorithmLabel, algorithmOfRecipe, isNamed, recipeOf } from "../../../model/catalogue.js";
import { RANGES } from "../../../model/options.js";
import type { Scene } from "../../../model/scene/scene.js";
import { type Algorithm, HYBRID_OF_STRIP, type Recipe } from "../../../model/types.js";
import { PLAIN_FAMILY } from "../../../model/worst-case.js";
import { algorithmOptions } from "../../controls/algorithm-picker.js";
import { wholeField } from "../../controls/field.js";
import { defined } from "../../controls/part.js";
import { select } from "../../controls/select.js";
import { View } from "../../session/view.js";
import { hasChoice, howOf } from "./algorithm.js";
import { lookBackSlider, type Rules } from "./look-back.js";
import { type Packer, stepList } from "./steps.js";

/** In the menu, a strip has its algorithm's value with this after it. */
const IN_A_STRIP = "-strip";

/** Pack's algorithm and its steps. Once asked, the steps' words become the controls. */
@defined("hnf-rule")
export class RulePanel extends View {
  @property({ attribute: false }) scene: Scene | undefined;
  @property({ attribute: false }) step: number | undefined;
  @property({ attribute: false }) trying: number | undefined;
  @state() private isAsked = false;
  private readonly rules: Rules = { across: "first", up: "first" };

  override willUpdate(): void {
    const { algorithm } = howOf(this.state);
    // A link to a recipe opens with its words ready to change.
    if (!isNamed(algorithm)) this.isAsked = true;
    const recipe = recipeOf(algorithm);
    if (!recipe) return;
    // A stage on next-fit follows the other, so that the slider leads to one rule throughout.
    const chosen = [recipe.across.rule, recipe.up.rule].filter((rule) => rule !== "next");
    this.rules.across = chosen.at(0) ?? this.rules.across;
    this.rules.up = chosen.at(-1) ?? this.rules.up;
  }

  private readonly changeRecipe = (recipe: Recipe): void => {
    this.change({ algorithm: algorithmOfRecipe(recipe) }, "recipe");
  };

  private menu(): TemplateResult {
    const { algorithm, isStrip } = howOf(this.state);
    const inStrips: Algorithm[] = Object.values(HYBRID_OF_STRIP);
    if (!isNamed(algorithm)) inStrips.push(algorithm);
    const stripName = (each: Algorithm): string =>
      isNamed(each) ? algorithmLabel(each, true) : "Your recipe, in a strip";
    const options: [string, string][] = [
      ...algorithmOptions(algorithm),
      ...inStrips.map((each): [string, string] => [each + IN_A_STRIP, stripName(each)]),
    ];
    const choose = (value: string): void => {
      const strip = value.endsWith(IN_A_STRIP);
      const algorithm = value.replace(IN_A_STRIP, "") as Algorithm;
      this.change({ algorithm, strip, mode: strip ? "watch" : this.state.mode });
    };
    const chosen = isStrip ? algorithm + IN_A_STRIP : algorithm;
    return select("Algorithm", options, chosen, choose, "unlabelled title");
  }

  private sliceField(): TemplateResult | typeof nothing {
    if (this.state.algorithm !== "shnf") return nothing;
    const accept = (slice: number): void => this.change({ slice }, "slice");
    return wholeField("Slice r", this.state.slice, RANGES.slice, accept);
  }

  /** For a button that is gone once it is pressed. */
  private async focusSlider(): Promise<void> {
    await this.updateComplete;
    this.querySelector<HTMLElement>("[type=range]")?.focus();
  }

  private ask(): void {
    this.isAsked = true;
    void this.focusSlider();
  }

  private backToHnf(): void {
    this.change({ algorithm: "hnf" });
    void this.focusSlider();
  }

  private furtherSteps({ algorithm, isStrip }: Packer): TemplateResult {
    const recipe = recipeOf(algorithm);
    if (recipe && !this.isAsked) {
      return html`<button class="change" @click=${this.ask}>Change the rule</button>`;
    }
    const family = algorithm === "hnf" ? { ...PLAIN_FAMILY, shuffle: 0 } : {};
    const toTrap = (): void => this.change({ view: "worst-case", victim: algorithm, ...family });
    const isChanged = recipe && algorithm !== "hnf";
    // Worst case counts bins, and a strip has none.
    return html`<div class="row further">
        ${isStrip ? nothing : html`<button class="onward" @click=${toTrap}>How bad can it be?</button>`}
        ${isChanged ? html`<button class="onward" @click=${this.backToHnf}>Back to HNF</button>` : nothing}
      </div>`;
  }

  override render(): TemplateResult {
    const how = howOf(this.state);
    const { mode } = this.state;
    const recipe = this.isAsked && hasChoice(mode) && recipeOf(how.algorithm);
    // The slider stands above the steps, whose length changes while it is dragged.
    return html`
      ${hasChoice(mode) ? [this.menu(), this.sliceField()] : html`<h2>${algorithmLabel(how.algorithm)}</h2>`}
      ${recipe ? lookBackSlider(recipe, how.isStrip, this.rules, this.changeRecipe) : nothing}
      ${stepList(how, this.scene, this.step, this.trying, recipe ? this.changeRecipe : undefined)}
      ${hasChoice(mode) ? this.furtherSteps(how) : nothing}`;
  }
}
