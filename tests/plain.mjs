// Two rules of plain code that Biome lacks: it leaves long templates and strings as they are, and
// allows several declarations in one, as a pair of arrays.
import { readdirSync, readFileSync } from "node:fs";
import { Stop } from "../wasm/shell.mjs";

const FOLDERS = ["web", "wasm", "tests"];
const LONGEST_LINE = 120;
/** Taking the first entries of a spread is something else, and is allowed. */
const PAIRED_ARRAYS = /\b(?:const|let) \[[^\]]*,[^\]]*\](?::[^=]+)? =\s+\[(?!\s*\.\.\.)/g;

/** @param {string} code @returns {{ line: number, complaint: string }[]} */
export function complaintsAbout(code) {
  const long = code
    .split("\n")
    .map((text, index) => ({ line: index + 1, length: [...text].length }))
    .filter(({ length }) => length > LONGEST_LINE)
    .map(({ line }) => ({ line, complaint: `is longer than ${LONGEST_LINE} characters` }));
  const paired = [...code.matchAll(PAIRED_ARRAYS)].map(({ index }) => ({
    line: code.slice(0, index).split("\n").length,
    complaint: "declares several names at once: give each a line",
  }));
  return [...long, ...paired];
}

export function checkPlainness() {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const complaints = files
    .filter((file) => /\.(ts|[cm]?js)$/.test(file))
    .flatMap((file) =>
      complaintsAbout(readFileSync(file, "utf8")).map(
        ({ line, complaint }) => `${file}:${line} ${complaint}`,
      ),
    );
  if (complaints.length > 0) throw new Stop(complaints.join("\n"));
}
