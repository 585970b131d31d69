// Seeded lists with known meanings, and what earlier releases make of them.
import { KINDS } from "./kinds.js";
import { answersNamedIn, readWith, spelt } from "./outcome.js";

/** Park and Miller's generator. */
function randomFrom(seed) {
  let state = seed;
  const from = (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
  const pick = (values) => values[from(0, values.length - 1)];
  const shuffled = (values) =>
    values.reduce((done, value) => done.toSpliced(from(0, done.length), 0, value), []);
  return { from, pick, shuffled };
}

/** Answers to a lab's questions that lead it to the meaning, if there are any. */
async function answersLeadingTo(meaning, lab, text, answers) {
  const { outcome, said } = await readWith(lab, text, answers);
  if (outcome === meaning) return answers;
  if (outcome !== "asks") return undefined;
  for (const answer of answersNamedIn(said.split("\n")[0])) {
    if (Object.keys(answer)[0] in answers) return undefined;
    const found = await answersLeadingTo(meaning, lab, text, { ...answers, ...answer });
    if (found) return found;
  }
  return undefined;
}

/**
 * Each list comes as it is, and again with the answers that a release needed for it.
 * `releases` holds a lab by each release's name, under which an entry has "right" or what it gave.
 */
export async function* listsOf(seed, perKind, releases) {
  const random = randomFrom(seed);
  for (const [kind, make] of Object.entries(KINDS)) {
    for (let made = 0; made < perKind; made++) {
      const { text, items, bin, answers: given = {} } = make(random);
      const pieces = items.map(({ w, h, q, label }) => ({
        width: w,
        height: h,
        quantity: q,
        label,
      }));
      const meaning = spelt({ bin, items: pieces });
      const answerSets = new Map([[JSON.stringify(given), given]]);
      for (const lab of Object.values(releases)) {
        const needed = await answersLeadingTo(meaning, lab, text, given);
        if (needed) answerSets.set(JSON.stringify(needed), needed);
      }
      for (const answers of answerSets.values()) {
        const entry = { kind, text, answers, meaning };
        for (const [name, lab] of Object.entries(releases)) {
          const { outcome } = await readWith(lab, text, answers);
          entry[name] = outcome === meaning ? "right" : outcome;
        }
        yield entry;
      }
    }
  }
}
