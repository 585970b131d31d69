import { algorithmLabel, isNamed } from "../../model/catalogue.js";
import { ALGORITHMS, type Algorithm } from "../../model/types.js";

/** The smallest change to HNF that matters. */
export const FIRST_RECIPE = "tallest~best:2~next";

/** The named algorithms, and the reader's own recipe: the one chosen, or one to start from. */
export function algorithmOptions(chosen: Algorithm): [Algorithm, string][] {
  const named = ALGORITHMS.map((name): [Algorithm, string] => [name, algorithmLabel(name)]);
  return [...named, [isNamed(chosen) ? FIRST_RECIPE : chosen, "A recipe of your own"]];
}
