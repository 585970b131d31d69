// A SCORM package needs a copy of hnf-lab.js. A page opened from disk cannot fetch one, so
// web/bundle.mjs makes the whole script one function, whose text can be read.
declare const hnfLabScript: () => void;
declare const hnfLabScriptLength: number;

const REWRITTEN =
  "No package was made: this site's bundler or minifier has rewritten the lab's script, so a copy of it " +
  "might not start. Set the exercise in hnf-lab.html, or on a site that serves hnf-lab.js as it is.";

/** The text of hnf-lab.js. Throws if it has been rewritten, and so may lean on code outside itself. */
export function ownScript(): string {
  // Git on Windows changes line ends, which does no harm.
  const text = hnfLabScript.toString().replaceAll("\r\n", "\n");
  if (text.length !== hnfLabScriptLength) throw new Error(REWRITTEN);
  return `(${text})(${text.length});\n`;
}
