import type { TemplateResult } from "lit";
import { EXAMPLES } from "../../model/list/examples.js";
import type { List } from "../../model/list/list.js";
import { select } from "../controls/select.js";

const FIRST_RANDOM: List = { kind: "random", distribution: "uniform", n: 40, seed: 1, trial: 0 };
const FIRST_CLASSIC: List = { kind: "classic", class: 1, n: 20, number: 1 };

function exampleName(list: List): string | undefined {
  if (list.kind !== "typed") return undefined;
  return EXAMPLES.find(({ name, items }) => name === list.name && items === list.items)?.name;
}

/** One menu for where the list comes from: the reader, a generator or an example. */
export function sourceMenu(
  list: List,
  lastTyped: List,
  choose: (list: List) => void,
): TemplateResult {
  const sources = new Map<string, List>();
  const typed = list.kind === "typed" ? list : lastTyped;
  if (!exampleName(typed)) sources.set("Your own list", typed);
  for (const example of EXAMPLES) sources.set(example.name ?? "", { ...example });
  sources.set("A random list", list.kind === "random" ? list : FIRST_RANDOM);
  sources.set("A classic instance", list.kind === "classic" ? list : FIRST_CLASSIC);
  if (list.kind === "family" || list.kind === "pattern") sources.set("A trap", list);

  const names = [...sources.keys()];
  const chosen = exampleName(list) ?? names.find((name) => sources.get(name) === list);
  const options = names.map((name): [string, string] => [name, name]);
  const onChoose = (name: string): void => choose(sources.get(name) ?? list);
  return select("Source of the list", options, chosen, onChoose, "unlabelled");
}
