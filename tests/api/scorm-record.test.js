// Whichever commits fail, a Moodle-like platform has the grade whenever the lab is in no doubt.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ScormRecord } from "../../web/ui/element/scorm-record.js";
import { installMoodle } from "../support/moodle.js";

afterEach(() => vi.unstubAllGlobals());

/** A session whose commits fail as `failures` says, one by one, and then succeed. */
function sessionWith(failures) {
  const window = {};
  vi.stubGlobal("window", window);
  vi.stubGlobal("navigator", { onLine: true });
  installMoodle({});
  const { API, moodle } = window;
  const fates = failures.values();
  const LMSCommit = () => {
    moodle.isDown = fates.next().value ?? false;
    return API.LMSCommit("");
  };
  API.LMSInitialize("");
  return { moodle, record: new ScormRecord({ ...API, LMSCommit }) };
}

// Few values, so that they recur. An empty report is a retry.
const reports = fc.oneof(
  fc.constant({}),
  fc.record({
    "core.score.raw": fc.constantFrom("0", "0.01", "49.99", "50", "100"),
    "core.lesson_status": fc.constantFrom("incomplete", "completed"),
    suspend_data: fc.constantFrom("{}", '{"work":1}'),
  }),
);

test("no pattern of failed commits leaves a wrong grade unannounced", () => {
  const check = (given, failures) => {
    const { moodle, record } = sessionWith(failures);
    const wanted = {};
    const retries = Array.from({ length: failures.length + 1 }, () => ({}));
    for (const report of [...given, ...retries]) {
      Object.assign(wanted, report);
      record.store(report);
      if (!record.isInDoubt) expect(moodle.server).toMatchObject(wanted);
    }
    expect(record.isInDoubt).toBe(false);
    expect(moodle.refused).toEqual([]);
  };
  const sessions = fc.property(fc.array(reports), fc.array(fc.boolean()), check);
  fc.assert(sessions, { seed: 24, numRuns: 1000 });
});
