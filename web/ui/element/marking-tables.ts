import { html, nothing, type TemplateResult } from "lit";
import { counted } from "../../model/scene/words.js";
import {
  type ClassMarks,
  counts,
  FLAGS,
  type HandIn,
  type Question,
} from "../../model/state/marking.js";

const MOST_WRONG_LISTED = 8;

function percentOf(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function nameOn({ name }: HandIn): TemplateResult {
  return name ? html`<bdi>${name}</bdi>` : html`<i>No name</i>`;
}

export function remarkOn({ flag, note }: HandIn): TemplateResult {
  return html`${flag ? html`<b class="bad">${FLAGS[flag]}.</b> ` : nothing}${note}`;
}

export function summaryOf({ handIns, blankLines }: ClassMarks): string {
  const scores = handIns.filter(counts).map(({ score = 0 }) => score);
  const flagged = handIns.filter(({ flag }) => flag).length;
  const sentences: string[] = [];
  if (handIns.length === 0) sentences.push("No handed-in link was found in this text.");
  else sentences.push(`${counted(handIns.length, "link")}, ${flagged || "none"} flagged.`);
  if (scores.length > 0) {
    const mean = scores.reduce((sum, score) => sum + score) / scores.length;
    sentences.push(`The mean of ${counted(scores.length, "score")} is ${percentOf(mean)}.`);
  }
  if (blankLines.length > 0) {
    const others = blankLines.length > 1 ? ` and ${blankLines.length - 1} more` : "";
    sentences.push(
      `Left out: an exercise’s own link, with no name and no work (line ${blankLines[0]}${others}).`,
    );
  }
  return sentences.join(" ");
}

function wrongIn({ wrong }: HandIn): string {
  const listed = wrong.slice(0, MOST_WRONG_LISTED).join(", ");
  const rest = wrong.length - MOST_WRONG_LISTED;
  return rest > 0 ? `${listed} and ${rest} more` : listed;
}

/** `hasQuestions`: the exercise is Predict, whose questions have numbers. */
export function handInTable(
  handIns: HandIn[],
  hasQuestions: boolean,
  onOpen: (index: number) => void,
): TemplateResult {
  const row = (handIn: HandIn, index: number): TemplateResult => {
    const { line, score, work, flag } = handIn;
    const name = work ? html`<button data-row=${index}>${nameOn(handIn)}</button>` : nameOn(handIn);
    const open = (): void => {
      if (work) onOpen(index);
    };
    return html`<tr class="${flag ? "flagged" : ""} ${work ? "opens" : ""}" @click=${open}>
      <td class="line">${line}</td>
      <th scope="row">${name}</th>
      <td>${score === undefined ? "–" : percentOf(score)}</td>
      ${hasQuestions ? html`<td class="words wide-only">${wrongIn(handIn)}</td>` : nothing}
      <td class="words">${remarkOn(handIn)}</td>
    </tr>`;
  };
  return html`<table class="hand-ins" aria-label="Marks">
    <thead>
      <tr>
        <th class="line">Line</th>
        <th class="words">Name</th>
        <th>Score</th>
        ${hasQuestions ? html`<th class="words wide-only">Wrong on questions</th>` : nothing}
        <th class="words">Remark</th>
      </tr>
    </thead>
    <tbody>${handIns.map(row)}</tbody>
  </table>`;
}

function questionRow({ label, answer, commonMistake, asked, wrong }: Question): TemplateResult {
  const mistake = commonMistake && ` Commonest mistake: ${commonMistake.toLowerCase()}.`;
  return html`<tr>
    <th scope="row">
      ${label}${answer && html`<span class="note">Right: ${answer.toLowerCase()}.${mistake}</span>`}
    </th>
    <td>${wrong} of ${asked}<span class="share" .style=${`--share:${wrong / asked}`}></span></td>
  </tr>`;
}

export function questionTable(questions: Question[], hasQuestions: boolean): TemplateResult {
  return html`<table class="questions" aria-label="What the class got wrong">
    <thead>
      <tr><th>${hasQuestions ? "Question" : "Goal"}</th><th>${hasQuestions ? "Wrong" : "Missed"}</th></tr>
    </thead>
    <tbody>${questions.map(questionRow)}</tbody>
  </table>`;
}

/** The table of marks, for a spreadsheet. */
export function csvRows(handIns: HandIn[], home: string): (string | number)[][] {
  const rows = handIns.map(({ name, score, flag, note, wrong, line, work }) => [
    name,
    score === undefined ? "" : Number((100 * score).toFixed(2)),
    flag ? FLAGS[flag] : "",
    note,
    wrong.map((number) => `Q${number}`).join(" "),
    line,
    work && `${home}#${work}`,
  ]);
  return [["name", "score", "flag", "note", "wrong", "line", "work"], ...rows];
}
