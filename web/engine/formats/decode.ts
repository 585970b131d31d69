import { Refusal, type Report } from "./report.js";

const ENCODINGS = {
  "utf-8": "UTF-8, with damaged characters",
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  macintosh: "Mac OS Roman",
  shift_jis: "Japanese (Shift JIS)",
  gbk: "Chinese (GBK)",
  "euc-kr": "Korean (EUC-KR)",
};

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);
export const isOldWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** Without a byte-order mark, UTF-16 shows in the zero high bytes of digits and separators. */
function utf16Variant(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const sample = bytes.subarray(0, 1000);
  const even = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Text in a code page is seldom valid UTF-8 by chance, so a few stray bytes do not make it one. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, 100_000));
  const beyondAscii = text.match(/\P{ASCII}/gu) ?? [];
  const damaged = beyondAscii.filter((character) => character === "\ufffd");
  return startsWith(bytes, 0xef, 0xbb, 0xbf) || damaged.length < beyondAscii.length / 3;
}

function decodeBytes(bytes: Uint8Array, report: Report): string {
  const utf16 = utf16Variant(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (bytes.includes(0)) throw notText();
    const encoding = report.choose({
      id: "encoding",
      question: "Which encoding is the text in?",
      options: Object.entries(ENCODINGS),
      usual: isMostlyUtf8(bytes) ? "utf-8" : "windows-1252",
    });
    if (encoding) {
      report.notice(`The text is not valid UTF-8. It was read as ${encoding}: check the labels.`);
    }
    // Unless streaming, some versions of Node take Windows-1252 for Latin-1, and lose € and –.
    const decoder = new TextDecoder(encoding ?? "windows-1252");
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
}

function notText(): Refusal {
  return new Refusal("this is neither an .xlsx workbook nor text in UTF-8, UTF-16 or a code page");
}

/** The file's text, with `\n` for every kind of line end. */
export function decode(content: string | Uint8Array, report: Report): string {
  const text = typeof content === "string" ? content : decodeBytes(content, report);
  if (text.includes("\0") || text.startsWith("%PDF")) throw notText();
  // DOS programs end a file with Ctrl-Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  const lines = body.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
  // Text copied from Markdown may come with its fence. The empty lines stay, and keep their numbers.
  return lines.startsWith("```") ? lines.replace(/^```\w*$/gm, "") : lines;
}
