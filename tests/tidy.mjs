import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { outputOf, Stop, which } from "../wasm/shell.mjs";
import { advice, aptOffers } from "../wasm/toolchain.mjs";
import { cppFiles } from "./lint.mjs";

/** Each version has checks of its own. The code is kept clean under this one. */
const VERSION = "16";
const FLAGS = ["-std=c++20", "-Icore"];

/** Homebrew keeps LLVM off the PATH. */
function inHomebrew() {
  const prefix = which("brew") && outputOf("brew", "--prefix")?.trim();
  if (!prefix) return undefined;
  const formulas = [`llvm@${VERSION}`, "llvm"];
  return formulas.map((formula) => `${prefix}/opt/${formula}/bin/clang-tidy`).find(existsSync);
}

const clangTidy = () => which(`clang-tidy-${VERSION}`) ?? inHomebrew() ?? which("clang-tidy");

/** @type {import("../wasm/toolchain.mjs").Tool} */
export const CLANG_TIDY = {
  // Where apt has the right version, no other will do.
  find: () =>
    which(`clang-tidy-${VERSION}`) ??
    (aptOffers(`clang-tidy-${VERSION}`) ? undefined : clangTidy()),
  apt: [`clang-tidy-${VERSION}`, "clang-tidy"],
  brew: "llvm",
};

/** @param {string} tool @param {string[]} files @returns {Promise<string>} its complaints */
function check(tool, [file, ...others]) {
  const forWasm = file.startsWith("wasm/") && outputOf("em++", "--cflags", "-fexceptions");
  const flags = [...FLAGS, ...(forWasm ? forWasm.trim().split(/\s+/) : [])];
  const included = others.flatMap((other) => ["-include", resolve(other)]);
  return new Promise((done) =>
    execFile(tool, ["--quiet", file, "--", ...flags, ...included], (error, output) =>
      done(error ? output || error.message : ""),
    ),
  );
}

/**
 * Most of the time goes on the standard headers, so a folder is checked as one file. That fails if
 * two files use one private name, so after any complaint the halves are checked in its place.
 * @param {string} tool
 */
async function complaintsOf(tool) {
  const sources = cppFiles().filter((file) => file.endsWith(".cpp"));
  const folders = [...new Set(sources.map(dirname))];
  const waiting = folders.map((folder) => sources.filter((file) => dirname(file) === folder));
  const complaints = new Set();
  const work = async () => {
    for (let files = waiting.shift(); files; files = waiting.shift()) {
      const complaint = await check(tool, files);
      if (!complaint) continue;
      if (files.length === 1) complaints.add(complaint);
      else waiting.unshift(files.splice(files.length >> 1), files);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return [...complaints].join("\n");
}

export async function tidy() {
  const tool = clangTidy();
  if (!tool) return console.warn(`Skipped clang-tidy, which is missing:\n${advice([CLANG_TIDY])}`);
  const version = outputOf(tool, "--version")?.match(/version (\d+)/)?.[1];
  const complaints = await complaintsOf(tool);
  if (!complaints) return console.log(`clang-tidy ${version} found nothing.`);
  if (version === VERSION) throw new Stop(complaints);
  console.warn(
    `${complaints}\nThat was clang-tidy ${version}. Only ${VERSION} can fail the tests.`,
  );
}
