// The notices that a built file must carry, because it may be handed on alone.
import { readdirSync, readFileSync } from "node:fs";
import { Stop } from "../wasm/shell.mjs";

/** @typedef {{ name: string, text: string }} Notice */

/** What Emscripten links into the wasm and its loader. Debian's package lacks most of these files. */
const IN_THE_WASM = {
  Emscripten: "wasm/licences/emscripten.txt",
  musl: "wasm/licences/musl.txt",
  "libc++, libc++abi, libunwind, compiler-rt": "wasm/licences/llvm.txt",
};

/** Folders in which a package keeps its own copy of another, and where the original is. */
const COPIES = { "node_modules/read-excel-file/modules/saxen/": "node_modules/saxen" };

/** @param {string} module its path @returns {string[]} the folders of the packages that it is from */
function packagesOf(module) {
  const own = module.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [];
  const copied = Object.entries(COPIES).filter(([copy]) => module.includes(copy));
  return [...own, ...copied.map(([, original]) => original)];
}

/** @param {string} folder @returns {Notice} */
function noticeOfPackage(folder) {
  const { name } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Stop(`${name} is bundled, but has no licence file to hand on.`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  return { name, text: texts.join("\n") };
}

/** The licences of this project, of the wasm's runtime and of these modules. @param {string[]} modules */
export function noticesOf(modules) {
  const folders = new Set(modules.flatMap(packagesOf).sort());
  const ofWasm = Object.entries(IN_THE_WASM).map(([name, file]) => ({
    name,
    text: readFileSync(file, "utf8"),
  }));
  const notices = [noticeOfPackage("."), ...ofWasm, ...[...folders].map(noticeOfPackage)];

  // Packages of one family have the same text, which is given once.
  /** @type {Map<string, string[]>} */
  const namesByText = new Map();
  for (const { name, text } of notices) {
    const tidy = text.replaceAll("\r\n", "\n").replace(/^\n+/, "").trimEnd();
    namesByText.set(tidy, [...(namesByText.get(tidy) ?? []), name]);
  }
  const sections = [...namesByText].map(
    ([text, names]) => `== ${names.join(", ")} ==\n\n${text}\n`,
  );
  return sections.join("\n");
}

/** As a comment in ASCII, marked so that other bundlers keep it. @param {string} notices */
export function asComment(notices) {
  const plain = notices
    .replaceAll("©", "(c)")
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replaceAll("*/", "* /");
  return `/*! @license HNF Lab, and the libraries in this file.\n\n${plain}*/`;
}
