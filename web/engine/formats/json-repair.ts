// Objects as Python and JavaScript print them, or one to a line, made strict JSON.

const CONSTANTS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  // As text, these are refused by name and place.
  ["NaN", '"NaN"'],
  ["Infinity", '"Infinity"'],
]);

/** A string in either quotes is one token, so that nothing inside it is taken for syntax. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\w+:?|,(?=\s*[}\]])|\}\s*\n\s*(?=\{)/g;

function inDoubleQuotes(token: string): string {
  const inside = token.slice(1, -1).replace(/\\.|"/g, (part) => {
    if (part === '"') return '\\"';
    if (part === "\\'") return "'";
    // Python writes \xa0 for \u00a0.
    return part === "\\x" ? "\\u00" : part;
  });
  return `"${inside}"`;
}

function repairedToken(token: string): string {
  if (token.startsWith('"') || token.startsWith("'")) return inDoubleQuotes(token);
  const isBareKey = token.endsWith(":");
  if (isBareKey) return `"${token.slice(0, -1)}":`;
  const isLastComma = token === ",";
  if (isLastComma || token.startsWith("//")) return "";
  const endsLine = token.startsWith("}");
  if (endsLine) return "},";
  return CONSTANTS.get(token) ?? token;
}

/** Throws if the text is no JSON even so. */
export function parseRepaired(text: string): unknown {
  const values = JSON.parse(`[${text.replace(TOKEN, repairedToken)}]`);
  return values.length > 1 ? values : values[0];
}
