import { deflateSync, Inflate, strToU8 } from "fflate";
import { fromBase64, toBase64Url } from "../base64.js";
import { MAX_LINK_BYTES } from "../limits.js";

/** Shorter values stay readable. */
export const LONGEST_PLAIN = 1200;
/** Browsers refuse addresses not much longer than this. */
export const LONGEST_FRAGMENT = 1_000_000;

// The address is rewritten at every step, and the list seldom changes.
const REMEMBERED = 6;
const known = new Map<string, string | undefined>();

/** Lets a worker, or the link it came in, spare the page the work on a long text. */
export function rememberCompressed(text: string, packed: string | undefined): void {
  known.delete(text);
  known.set(text, packed);
  if (known.size > REMEMBERED) known.delete([...known.keys()][0]);
}

/** Three samples tell at once what compressing a million rows would take a second to find. */
function mayFit(bytes: Uint8Array): boolean {
  const SAMPLE = 100_000;
  if (bytes.length < LONGEST_FRAGMENT) return true;
  // Base 64 adds a third, which leaves room for the samples to be untypical.
  const suggestsSo = (share: number): boolean => {
    const sample = bytes.subarray(share * bytes.length).subarray(0, SAMPLE);
    const shrunkTo = deflateSync(sample, { level: 1 }).length / SAMPLE;
    return shrunkTo < LONGEST_FRAGMENT / bytes.length;
  };
  return bytes.length <= MAX_LINK_BYTES && [0, 0.5, 0.9].some(suggestsSo);
}

function compressedAfresh(text: string): string | undefined {
  if (text.length > MAX_LINK_BYTES) return undefined;
  const bytes = strToU8(text);
  if (!mayFit(bytes)) return undefined;
  // On long lists of numbers, a harder search takes much longer and gains little.
  const level = bytes.length > 1_000_000 ? 1 : 6;
  return toBase64Url(deflateSync(bytes, { level }));
}

/** Undefined if no link may hold the text. */
export function compressed(text: string): string | undefined {
  if (known.has(text)) return known.get(text);
  const packed = compressedAfresh(text);
  rememberCompressed(text, packed);
  return packed;
}

/** Undefined as soon as the text passes `room` bytes. Throws if it is damaged. */
export function inflated(packed: string, room: number): string | undefined {
  // Deflate expands at most a thousandfold, so one slice cannot overshoot by much.
  const SLICE = 2048;
  const bytes = fromBase64(packed);
  const chunks: string[] = [];
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let size = 0;
  const stream = new Inflate((chunk, isLast) => {
    size += chunk.length;
    chunks.push(decoder.decode(chunk, { stream: !isLast }));
  });
  for (let start = 0; start < bytes.length && size <= room; start += SLICE) {
    stream.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
  }
  if (size > room) return undefined;
  const text = chunks.join("");
  rememberCompressed(text, packed);
  return text;
}
