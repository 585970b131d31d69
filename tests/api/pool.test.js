import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { instanceOf } from "../../web/engine/jobs/lists.js";
import { Latest } from "../../web/ui/pool/latest.js";
import { Scheduler } from "../../web/ui/pool/scheduler.js";
import { core } from "./support.js";

const pause = (ms, value) => new Promise((resume) => setTimeout(resume, ms, value));
const WANTED = new AbortController().signal;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function settled(promise) {
  await vi.runAllTimersAsync();
  return promise;
}

describe("the pool", () => {
  /** A job is the time that it takes, and its result is the name of what ran it. */
  function poolWhere(starts = () => true) {
    const stopped = [];
    const runner = (name) => ({ run: (ms) => pause(ms, name), stop: () => stopped.push(name) });
    let tries = 0;
    const inWorker = async () => {
      const number = ++tries;
      await pause(20);
      if (!starts(number)) throw new Error("refused");
      return runner(number);
    };
    const pool = new Scheduler({ inWorker, onThePage: async () => runner("page") }, 3);
    pool.join();
    const all = (times, subject) =>
      settled(Promise.all(times.map((ms) => pool.run(WANTED, [ms], subject))));
    return { pool, stopped, all };
  }

  test("quick jobs share one worker, and slow ones get as many as are allowed", async () => {
    const { all } = poolWhere();
    expect(await all([5, 5, 5])).toEqual([1, 1, 1]);
    expect(await all([900, 900, 900, 900])).toEqual([1, 2, 3, 1]);
  });

  test("jobs on one subject wait for the worker that has it", async () => {
    const { all } = poolWhere();
    await all([900, 900, 900]);
    expect(new Set(await all([900, 900, 900], {})).size).toBe(1);
  });

  test("it goes on with the workers it has when another fails to start", async () => {
    const { pool, all } = poolWhere((number) => number === 1);
    expect(await all([900, 900, 900])).toEqual([1, 1, 1]);
    expect(pool.hasWorkers).toBe(true);
  });

  test("with no worker at all, jobs run on the page", async () => {
    const { pool, all } = poolWhere(() => false);
    expect(await all([900, 900])).toEqual(["page", "page"]);
    expect(pool.hasWorkers).toBe(false);
  });

  test.each([
    [80, [], 1],
    [9000, [1], 2],
  ])("an unwanted job of %i ms ends the workers %j", async (ms, ended, next) => {
    const { pool, stopped, all } = poolWhere();
    const work = new AbortController();
    const outcome = pool.run(work.signal, [ms]).catch(({ name }) => name);
    setTimeout(() => work.abort(), 50);
    expect(await settled(outcome)).toBe("AbortError");
    expect([stopped, await all([5])]).toEqual([ended, [next]]);
  });

  test("the workers go with the last user", async () => {
    const { pool, stopped, all } = poolWhere();
    await all([900, 900]);
    pool.leave();
    expect(stopped.sort()).toEqual([1, 2]);
  });
});

describe("a result", () => {
  function latest() {
    const host = {
      addController() {},
      requestUpdate() {},
      toggleAttribute(_, isOn) {
        host.isOutdated = isOn;
      },
    };
    const result = new Latest(host);
    const seen = () => {
      const { value, shown, error } = result;
      result.hostUpdated();
      return { value, shown, error, isOutdated: host.isOutdated };
    };
    return { result, seen };
  }
  const NOTHING = { value: undefined, shown: undefined, error: "", isOutdated: false };

  test("answers the latest request, whichever work ends last", async () => {
    const { result, seen } = latest();
    result.follow(["slow"], () => pause(900, "slow"));
    result.follow(["quick"], () => pause(5, "quick"));
    result.follow(["quick"], () => pause(5, "asked twice"));
    await settled();
    expect(seen()).toEqual({ ...NOTHING, value: "quick", shown: "quick" });
  });

  test("stands in for the next only while that is under way, and marked", async () => {
    const { result, seen } = latest();
    result.know([1], "first");
    result.follow([2], () => pause(5).then(() => Promise.reject(new Error("too wide"))));
    expect(seen()).toEqual({ ...NOTHING, shown: "first", isOutdated: true });
    await settled();
    expect(seen()).toEqual({ ...NOTHING, error: "too wide" });
    result.follow([3], () => pause(900, "third"));
    expect(seen()).toEqual(NOTHING);
  });

  test("that is stopped keeps its own last report, and no earlier or later one", async () => {
    const { result, seen } = latest();
    const reporting = async (_, report) => {
      for (const count of [67, 65, 64]) report(await pause(100, count));
      return 63;
    };
    result.know([1], "first");
    result.follow([2], reporting);
    result.cancel();
    expect(seen()).toEqual(NOTHING);
    result.follow([3], reporting);
    setTimeout(() => result.cancel(), 250);
    await settled();
    expect(result.value).toBe(65);
  });
});

test("a list is generated once for all the jobs on it", () => {
  const counting = vi.fn(core);
  const list = { kind: "random", distribution: "uniform", n: 9, seed: 1, trial: 0 };
  for (const seed of [1, 1, 1, 2]) instanceOf(counting, { ...list, seed });
  expect(counting.mock.calls.map(([, { seed }]) => seed)).toEqual([1, 2]);
});
