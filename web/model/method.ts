import { algorithmOfRecipe, isNamed } from "./catalogue.js";
import { DEFAULT_SLICE, option, requireObject, shown } from "./options.js";
import { checkedRecipe, NEXT_FIT, parseRecipe } from "./recipe.js";
import {
  ALGORITHMS,
  type Algorithm,
  HYBRID_OF_STRIP,
  type PackOptions,
  type Recipe,
  type StripAlgorithm,
  type StripOptions,
} from "./types.js";

// Checks a choice of algorithm, from a program or a link.

function isObject(given: unknown): given is Recipe {
  return typeof given === "object" && given !== null && !Array.isArray(given);
}

function recipeIn(name: string, given: unknown, otherwise: readonly string[]): Algorithm {
  if (isObject(given)) return algorithmOfRecipe(checkedRecipe(name, given));
  if (typeof given === "string" && given.includes("~")) {
    return algorithmOfRecipe(parseRecipe(given, name));
  }
  throw new Error(
    `${name} must be one of ${otherwise.join(", ")}, not ${shown(given)}. A recipe serves too.`,
  );
}

/** A name, a recipe, or a recipe's text, given for the option or key called `name`. */
export function algorithmOf(name: string, given: unknown): Algorithm {
  return typeof given === "string" && isNamed(given) ? given : recipeIn(name, given, ALGORITHMS);
}

export function methodOf(options: PackOptions): { algorithm: Algorithm; slice: number } {
  const { algorithm = "hnf", slice = DEFAULT_SLICE } = requireObject("The options", options);
  return { algorithm: algorithmOf("algorithm", algorithm), slice: option("slice", slice) };
}

/** The hybrid whose blocks a strip packer stacks. */
export function hybridOf(options: StripOptions): Algorithm {
  const { algorithm = "nfdh" } = requireObject("The options", options);
  if (typeof algorithm === "string" && Object.hasOwn(HYBRID_OF_STRIP, algorithm)) {
    return HYBRID_OF_STRIP[algorithm as StripAlgorithm];
  }
  const recipe = isObject(algorithm) ? { ...algorithm, up: NEXT_FIT } : algorithm;
  return recipeIn("algorithm", recipe, Object.keys(HYBRID_OF_STRIP));
}
