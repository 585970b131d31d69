import type { Draft, Verdict } from "../../model/list/draft.js";
import { type TypedList, typedList } from "../../model/list/list.js";
import { counted } from "../../model/scene/words.js";
import type { ItemList } from "../../model/types.js";
import type { Core } from "../core/core.js";
import { inspect } from "../core/input.js";
import { judge } from "../formats/judge.js";
import { plainCharacters, readNumber, readsBothWays } from "../formats/numbers.js";
import { attempt, type Draft as ListDraft, Refusal, Report } from "../formats/report.js";
import { problemsOf, sizesInWords } from "../formats/summary.js";
import { readText } from "../formats/text.js";
import { pieceCountOf, rowsOf } from "./lists.js";

/** A decimal comma is read as in the pieces. What is doubtful stays, for the core to name. */
function sideIn(typed: string): string {
  const text = plainCharacters(typed.trim());
  return readsBothWays(text) ? text : (readNumber(text, ".") ?? text);
}

/** The editor's text as a list, or the list as it was where that is too long to edit. */
function draftOf(
  core: Core,
  before: TypedList,
  text: string | undefined,
  report: Report,
): ListDraft | undefined {
  if (text === undefined) {
    report.lineName = "Piece";
    const { items } = rowsOf(core, before);
    return { items, lines: items.map((_, index) => index + 1) };
  }
  if (text.trim() === "") return { items: [], lines: [] };
  const [draft, second] = readText(text, { isBinGiven: true, dialect: "typed" }, report);
  if (second) throw new Refusal("this text holds several lists: open it as a file");
  return report.hasOpenChoice() ? undefined : draft;
}

/** The list that the editor's text spells, and how the text was understood. */
async function readDraft(
  core: Core,
  before: TypedList,
  { width, height, text, answers }: Draft,
): Promise<{ list: TypedList; verdict: Verdict; hasBin?: boolean }> {
  const report = new Report((id) => answers?.[id]);
  const bin = { width: sideIn(width), height: sideIn(height) };
  const context = { strips: true, inspect: (list: ItemList) => inspect(core, list) };
  const judged = await attempt(report, () => {
    const draft = draftOf(core, before, text, report);
    return draft && judge({ ...draft, bin: draft.bin ?? bin }, undefined, context, report);
  });
  const choices = report.choices.filter(
    ({ id, value, notice }) => value === undefined || notice || answers?.[id],
  );
  const questions = choices
    .filter(({ value }) => value === undefined)
    .map(({ question }) => question);
  const problems = [...problemsOf(report, text !== undefined), ...questions];
  if (!judged || problems.length > 0) {
    // Another reading may be the cure.
    const notices = choices.flatMap(({ notice }) => notice ?? []);
    return { list: before, verdict: { problems, choices, notices, contents: undefined } };
  }

  const list = text === undefined ? { ...before, bin } : typedList({ ...judged, name: "" });
  const sizes = sizesInWords(judged.items);
  const contents = sizes && `${counted(pieceCountOf(judged), "piece")}: ${sizes}.`;
  return {
    list,
    verdict: { problems, choices, notices: report.notices, contents },
    hasBin: judged.bin !== bin,
  };
}

export const DRAFT_JOBS = { readDraft };
