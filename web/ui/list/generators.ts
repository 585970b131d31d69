import { html, type TemplateResult } from "lit";
import {
  type ClassicList,
  type FamilyList,
  type List,
  nameOf,
  type RandomList,
} from "../../model/list/list.js";
import { RANGES } from "../../model/options.js";
import { classLabel, distributionPicker } from "../controls/distribution-picker.js";
import { wholeField } from "../controls/field.js";
import { select } from "../controls/select.js";

type Choose = (list: List, gesture?: string) => void;

const ONE_TO_TEN = Array.from({ length: 10 }, (_, i) => i + 1);

export function classicFields(list: ClassicList, choose: Choose): TemplateResult {
  const authors = list.class <= 6 ? "Berkey and Wang (1987)" : "Martello and Vigo (1998)";
  return html`
    ${select(
      "Class",
      ONE_TO_TEN.map((each) => [each, classLabel(each)]),
      list.class,
      (each) => choose({ ...list, class: each }),
    )}
    <div class="row">
      ${select(
        "Pieces",
        [20, 40, 60, 80, 100].map((n) => [n, `${n}`]),
        list.n,
        (n) => choose({ ...list, n }),
      )}
      ${select(
        "Instance",
        ONE_TO_TEN.map((each) => [each, `${each}`]),
        list.number,
        (number) => choose({ ...list, number }),
      )}
    </div>
    <p class="note">The standard instances of ${authors}.</p>`;
}

export function randomFields(list: RandomList, choose: Choose): TemplateResult {
  const field = (label: string, key: "n" | "seed" | "trial"): TemplateResult =>
    wholeField(label, list[key], RANGES[key], (value) =>
      choose({ ...list, [key]: value }, `list ${key}`),
    );
  const picker = distributionPicker(list.distribution, (distribution) =>
    choose({ ...list, distribution }, "list distribution"),
  );
  return html`
    ${picker}
    <div class="row">${field("Pieces", "n")}${field("Seed", "seed")}${field("Trial", "trial")}</div>
    <button @click=${() => choose({ ...list, seed: (list.seed + 1) % RANGES.seed[1] })}>Another random list</button>`;
}

export function familyName(list: FamilyList): TemplateResult {
  return html`<p>${nameOf(list)}${list.shuffle ? ", with ties shuffled" : ""}.</p>`;
}
