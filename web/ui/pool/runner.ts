import { wrap } from "comlink";
import { wasmBytes } from "../../engine/core/wasm-bytes.js";
import type { Engine } from "../../engine/jobs/index.js";
import EngineWorker from "../../engine/jobs/worker.ts?worker&inline";
import type { Runner } from "./scheduler.js";

type Job = Parameters<Engine["run"]>;

const NO_WASM = "HNF Lab needs WebAssembly, which this browser or this page does not allow.";

export async function inWorker(): Promise<Runner> {
  const worker = new EngineWorker();
  const remote = wrap<Engine>(worker);
  // Where workers are forbidden, some browsers throw above and others only fire this event.
  const refused = new Promise((_, reject) => worker.addEventListener("error", reject));
  const started = wasmBytes().then((bytes) => remote.start(bytes));
  try {
    await Promise.race([started, refused]);
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return { run: (...args: Job) => remote.run(...args), stop: () => worker.terminate() };
}

export async function onThePage(): Promise<Runner> {
  // The engine is in the same script. Imported here, it is set up only on a page that needs it.
  const { engine } = await import("../../engine/jobs/index.js");
  await engine.start(await wasmBytes()).catch(() => {
    throw new Error(NO_WASM);
  });
  return {
    async run(...args: Job) {
      // Lets the page draw, and hear a click on Stop, between jobs.
      await new Promise((resume) => setTimeout(resume));
      return engine.run(...args);
    },
    stop() {},
  };
}
