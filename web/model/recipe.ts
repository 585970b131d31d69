import { oneOf, requireObject, shown, wholeNumber } from "./options.js";
import { ORDERS, type Recipe, type RecipeText, RULES, type Stage } from "./types.js";

// A recipe is an order and two stages. In a link it is written order~across~up.

export const OPEN_RANGE = [1, Number.MAX_SAFE_INTEGER] as const;

export const NEXT_FIT: Stage = { rule: "next" };

function refuseOtherFields(name: string, given: object, fields: string[]): void {
  const other = Object.keys(given).find((key) => !fields.includes(key));
  if (other === undefined) return;
  throw new Error(`${name} has no field ${shown(other)}. Its fields are ${fields.join(", ")}.`);
}

/** With one container open every rule is next-fit, and is then spelt so. */
function checkedStage(name: string, given: Stage): Stage {
  refuseOtherFields(name, requireObject(name, given), ["rule", "open"]);
  const rule = oneOf(`${name}.rule`, given.rule, RULES);
  if (given.open === undefined) return { rule };
  const open = wholeNumber(`${name}.open`, given.open, OPEN_RANGE);
  if (open === 1) return NEXT_FIT;
  if (rule === "next") {
    throw new Error(`${name}.open must be 1 for "next", not ${open}. Choose "first" or "best".`);
  }
  return { rule, open };
}

/** Throws an error that names the field at fault, within the option or key called `name`. */
export function checkedRecipe(name: string, given: Recipe): Required<Recipe> {
  refuseOtherFields(name, given, ["order", "across", "up"]);
  const { order = "tallest" } = given;
  return {
    order: oneOf(`${name}.order`, order, ORDERS),
    across: checkedStage(`${name}.across`, given.across),
    up: checkedStage(`${name}.up`, given.up),
  };
}

function stageText({ rule, open }: Stage): string {
  return open === undefined ? rule : `${rule}:${open}`;
}

export function recipeText({ order = "tallest", across, up }: Recipe): RecipeText {
  return `${order}~${stageText(across)}~${stageText(up)}`;
}

/** Unchecked: what is no number stays text, for the error to quote. */
function stageIn(text: string): Stage {
  const [rule, ...rest] = text.split(":");
  if (rest.length === 0) return { rule } as Stage;
  const open = rest.join(":");
  return { rule, open: /^\d+$/.test(open) ? Number(open) : open } as Stage;
}

export function parseRecipe(text: string, name = "algorithm"): Required<Recipe> {
  const parts = text.split("~");
  if (parts.length !== 3) {
    throw new Error(
      `${name} must have three parts, order~across~up, as in tallest~best:2~next, not ${shown(text)}.`,
    );
  }
  const [order, across, up] = parts;
  return checkedRecipe(name, { order, across: stageIn(across), up: stageIn(up) } as Recipe);
}
