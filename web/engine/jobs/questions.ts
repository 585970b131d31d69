import { choiceText, isWrong } from "../../model/explain/guesses.js";
import { goalName, TRAP_GOALS } from "../../model/list/cuts.js";
import { pieceName } from "../../model/scene/words.js";
import type { Question } from "../../model/state/marking.js";
import type { State } from "../../model/state/state.js";
import type { Core } from "../core/core.js";
import { predictions } from "./grading.js";

// Which questions a class got wrong. In Beat HNF and Trap HNF, the questions are the goals.

/** One student's answer to one question. */
export type Answer = {
  /** Answers of one `rank` are counted together, under one label. */
  label: string;
  rank: number;
  /** Predict numbers its questions from 1, and each has a right answer. */
  number?: number;
  right?: string;
  /** What was answered, if it was wrong. */
  mistake?: string;
};

const MISSED = "Missed";
const BEAT_GOALS = ["Pack every piece, in no more bins than HNF", "Use fewer bins than HNF"];

function guessesOf(core: Core, state: State): Answer[] {
  const { scene, guesses } = predictions(core, state);
  return guesses.map((guess) => {
    const { turn } = guess;
    const right = choiceText(state.algorithm, guess.right);
    const mistake = isWrong(guess) ? choiceText(state.algorithm, guess.given) : undefined;
    // With a list for each student, questions have only their right answer in common.
    if (state.deal.length > 0) {
      const label = `Pieces that go into ${right.toLowerCase()}`;
      return { label, rank: guess.right, number: turn, right, mistake };
    }
    const label = `${turn}. ${pieceName(scene, scene.slotOfTurn[turn])}`;
    return { label, rank: turn, number: turn, right, mistake };
  });
}

/** Each goal is an equal share of the score, and is met only with those before it. */
function goalsOf(labels: string[], score: number): Answer[] {
  const met = Math.round(score * labels.length);
  return labels.map((label, rank) => ({ label, rank, mistake: rank < met ? undefined : MISSED }));
}

export function answersOf(core: Core, state: State, score: number): Answer[] {
  if (state.mode === "predict") return guessesOf(core, state);
  return goalsOf(state.mode === "beat" ? BEAT_GOALS : TRAP_GOALS.map(goalName), score);
}

function commonest(texts: string[]): string {
  const tally = new Map<string, number>();
  for (const text of texts) tally.set(text, (tally.get(text) ?? 0) + 1);
  const most = Math.max(...tally.values());
  return [...tally.keys()].filter((text) => tally.get(text) === most).join(" / ");
}

/** Only questions that somebody answered, so that marking a blank sheet gives nothing away. */
export function questionsOf(answers: Answer[]): Question[] {
  const byRank: Answer[][] = [];
  for (const answer of answers) {
    byRank[answer.rank] ??= [];
    byRank[answer.rank].push(answer);
  }
  return byRank.filter(Boolean).map((group) => {
    const [{ label, right = "" }] = group;
    const mistakes = group.flatMap(({ mistake }) => mistake ?? []);
    const commonMistake = right ? commonest(mistakes) : "";
    return { label, answer: right, commonMistake, asked: group.length, wrong: mistakes.length };
  });
}
