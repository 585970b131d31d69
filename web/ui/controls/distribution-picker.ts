import { html, nothing, type TemplateResult } from "lit";
import { coreDistribution } from "../../model/list/distribution.js";
import {
  formatDistribution,
  largestIn,
  parseDistribution,
  withLargest,
} from "../../model/list/distribution-text.js";
import { counted } from "../../model/scene/words.js";
import { type Distribution, PRESETS, type Side } from "../../model/types.js";
import { numberIn, textField } from "./field.js";
import { select } from "./select.js";
import { SIDES } from "./side-picker.js";

const CLASSES = [
  "sides 1–10, bin 10",
  "sides 1–10, bin 30",
  "sides 1–35, bin 40",
  "sides 1–35, bin 100",
  "sides 1–100, bin 100",
  "sides 1–100, bin 300",
  "mostly wide",
  "mostly tall",
  "mostly large",
  "mostly small",
];

export function classLabel(number: number): string {
  return `Class ${number}: ${CLASSES[number - 1]}`;
}

const NAMES: [string, string][] = [
  ["uniform", "Uniform: all sizes equally likely"],
  ["squares", "Squares"],
  ["own", "Each side separately…"],
  ...PRESETS.slice(2).map((name, i): [string, string] => [name, classLabel(i + 1)]),
];

function sideInWords(side: Side): string {
  if (side.kind === "uniform") return `from ${side.from} to ${side.to} of the bin`;
  if (side.kind === "whole") return `from ${side.from} to ${side.to} in a bin of ${side.bin}`;
  if (side.kind === "table") return `from a table of ${counted(side.rows.length, "size")}`;
  return side.kind === "bell" ? "mostly middling" : `mostly ${side.kind}`;
}

function shapeInWords(chosen: Distribution): string {
  if (typeof chosen === "string") return Object.fromEntries(NAMES)[chosen];
  return `Widths ${sideInWords(chosen.width)}, heights ${sideInWords(chosen.height)}`;
}

export function distributionInWords(text: string): string {
  const shape = shapeInWords(parseDistribution(text));
  const largest = largestIn(text);
  return largest === undefined ? shape : `${shape}, scaled to at most ${largest} of the bin`;
}

function sidePicker(name: string, side: Side, onChoose: (side: Side) => void): TemplateResult {
  return html`<hnf-side class="stack" role="group" aria-label=${name} .name=${name} .side=${side}
    @choose=${({ detail }: CustomEvent) => onChoose(detail)}></hnf-side>`;
}

function largestField(text: string, onChoose: (text: string) => void): TemplateResult {
  const accept = (typed: string): void => {
    const largest = numberIn(typed);
    coreDistribution(parseDistribution(text), largest);
    onChoose(withLargest(text, largest));
  };
  return textField("Largest side, as a share of the bin", largestIn(text) ?? 1, accept);
}

export function distributionPicker(text: string, onChoose: (text: string) => void): TemplateResult {
  const chosen = parseDistribution(text);
  const largest = largestIn(text);
  const chooseName = (name: string): void => {
    const half = SIDES[0][0];
    onChoose(name === "own" ? formatDistribution({ width: half, height: half }) : name);
  };
  const chooseSides = (sides: Distribution): void =>
    onChoose(withLargest(formatDistribution(sides), largest));
  const sides =
    typeof chosen === "string"
      ? nothing
      : [
          sidePicker("Width", chosen.width, (width) => chooseSides({ ...chosen, width })),
          sidePicker("Height", chosen.height, (height) => chooseSides({ ...chosen, height })),
        ];
  return html`
    ${select("Sizes", NAMES, typeof chosen === "string" ? chosen : "own", chooseName)}
    ${sides}
    ${largest === undefined ? nothing : largestField(text, onChoose)}`;
}
