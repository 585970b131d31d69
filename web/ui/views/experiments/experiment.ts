import type { ReactiveControllerHost } from "lit";
import { MOST_UNASKED_WORK } from "../../../model/catalogue.js";
import type { State } from "../../../model/state/state.js";
import type { Store } from "../../../model/state/store.js";
import { Latest } from "../../pool/latest.js";
import { compute } from "../../pool/pool.js";
import { type Bench, benchOf, setupsOf, wantedOf } from "./bench.js";
import { type Goals, headStart, workLeft } from "./budget.js";
import { type Findings, nothingFound } from "./findings.js";
import { Predictions } from "./predictions.js";
import { run } from "./run.js";
import { recall, type Trials } from "./trials.js";

function goalsOf(rows: Trials[][], wanted: number[][]): Goals {
  const goals: Goals = new Map();
  for (const [series, row] of rows.entries()) {
    for (const [point, trials] of row.entries()) {
      goals.set(trials, Math.max(goals.get(trials) ?? 0, wanted[series][point]));
    }
  }
  return goals;
}

function piecesPacked(goals: Goals): number {
  return [...goals.keys()].reduce((sum, { setup, done }) => sum + setup.n * done, 0);
}

/** Keeps an experiment in step with the state. No trial is made twice while it is remembered. */
export class Experiment {
  /** The work is long: a part of it is under way or done, and the rest waits for the reader. */
  isWaiting = false;
  /** Pieces a second. */
  rate = 0;
  private bench!: Bench;
  private rows: Trials[][] = [];
  private allowed = "";
  private readonly work: Latest<Findings>;
  private readonly predictions: Predictions;

  constructor(host: ReactiveControllerHost) {
    this.work = new Latest(host);
    this.predictions = new Predictions(host);
  }

  /** Of the state's bench. */
  get findings(): Findings {
    return this.work.value ?? nothingFound(this.bench);
  }

  /** The same, or until its first trials are in, those of the bench before it. */
  get shown(): Findings {
    return this.work.shown ?? this.findings;
  }

  get isRunning(): boolean {
    return this.work.isBusy && !this.isWaiting;
  }

  /** Some number on the page is still to change. */
  get isBusy(): boolean {
    return this.work.isBusy || this.predictions.isBusy;
  }

  get error(): string {
    return this.work.error || this.predictions.error;
  }

  /** Stops, and returns the state's `done`. */
  stop(): number[] {
    this.work.cancel();
    return this.rows.flat().map(({ done }) => Math.min(done, this.bench.trials));
  }

  /** Lets this state's experiment run, however long it takes. */
  allow(state: State): void {
    this.allowed = JSON.stringify(benchOf(state));
  }

  follow(store: Store, state: State): void {
    this.bench = benchOf(state);
    const benchText = JSON.stringify(this.bench);
    const isAllowed = benchText === this.allowed;
    this.work.follow([benchText, `${state.done}`, isAllowed], (signal, report) =>
      this.start(signal, report, store, wantedOf(this.bench, state.done), isAllowed),
    );
    // The predictions wait for the first point, and do not hold it up.
    this.predictions.follow(this.work.value?.setups.flat() ?? []);
  }

  private async start(
    signal: AbortSignal,
    report: (findings: Findings) => void,
    store: Store,
    wanted: number[][],
    isAllowed: boolean,
  ): Promise<Findings> {
    const { bench } = this;
    const setups = setupsOf(bench);
    const rows = recall(store, setups, bench.seed, wanted);
    const goals = goalsOf(rows, wanted);
    this.rows = rows;
    this.isWaiting = !isAllowed && workLeft(goals) > MOST_UNASKED_WORK;
    this.rate = 0;

    const packedBefore = piecesPacked(goals);
    const startedAt = performance.now();
    let findings = nothingFound(bench);
    await run(signal, this.isWaiting ? headStart(rows, goals) : goals, async () => {
      const seconds = (performance.now() - startedAt) / 1000;
      this.rate = (piecesPacked(goals) - packedBefore) / seconds;
      const samples = rows.map((row, series) =>
        row.map((trials, point) => trials.sample(wanted[series][point])),
      );
      findings = { bench, setups, curves: await compute(signal, "summarise", samples) };
      report(findings);
    });
    return findings;
  }
}
