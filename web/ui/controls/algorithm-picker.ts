import { html, nothing, type TemplateResult } from "lit";
import { algorithmLabel, algorithmOfRecipe, isNamed, recipeOf } from "../../model/catalogue.js";
import { ALGORITHMS, type Algorithm } from "../../model/types.js";
import { recipeSentence } from "./recipe-words.js";
import { select } from "./select.js";

/** The smallest change to HNF that matters. */
export const FIRST_RECIPE = "tallest~best:2~next";

/** The named algorithms, and the reader's own recipe: the one chosen, or one to start from. */
export function algorithmOptions(chosen: Algorithm): [Algorithm, string][] {
  const named = ALGORITHMS.map((name): [Algorithm, string] => [name, algorithmLabel(name)]);
  return [...named, [isNamed(chosen) ? FIRST_RECIPE : chosen, "A recipe of your own"]];
}

/** A menu of algorithms. For one of HNF's family, a sentence follows whose words can be changed. */
export function algorithmPicker(
  label: string,
  chosen: Algorithm,
  onChoose: (algorithm: Algorithm) => void,
  classes = "",
): TemplateResult {
  const recipe = recipeOf(chosen);
  return html`
    ${select(label, algorithmOptions(chosen), chosen, onChoose, classes)}
    ${recipe ? recipeSentence(recipe, (changed) => onChoose(algorithmOfRecipe(changed))) : nothing}`;
}
