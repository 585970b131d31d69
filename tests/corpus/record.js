// Prints a corpus for tests/golden: seeded lists, their meanings, and what each release made of them.
// Usage: node tests/corpus/record.js SEED LISTS_PER_KIND RELEASE...
// A release is a built dist/, in a folder that is named after it.
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { listsOf } from "./lists.js";

const [seed, perKind, ...folders] = process.argv.slice(2);
const releases = {};
for (const folder of folders) {
  const { createLab } = await import(pathToFileURL(resolve(folder, "api.js")).href);
  releases[basename(folder)] = await createLab();
}
for await (const entry of listsOf(Number(seed), Number(perKind), releases)) {
  console.log(JSON.stringify(entry));
}
