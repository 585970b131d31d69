// `lab.read`: a script cannot click, so its errors and notices name the answers to pass.
import {
  otherReadings,
  type ReadContext,
  type ReadOptions,
  type ReadResult,
  type SourceFile,
} from "../../model/reading.js";
import { readFiles } from "./read.js";

type Content = string | Uint8Array | ArrayBuffer;

function howToAnswer(id: string, options: { value: string; label: string }[]): string {
  const values = options.map(({ value, label }) =>
    value === label ? `"${value}"` : `"${value}" (${label})`,
  );
  return `Set answers["${id}"] to ${values.join(" or ")}`;
}

function toSource(content: Content, name: string | undefined): SourceFile {
  if (typeof content === "string") return { name, content };
  if (content instanceof ArrayBuffer) return { name, content: new Uint8Array(content) };
  if (ArrayBuffer.isView(content)) {
    const { buffer, byteOffset, byteLength } = content;
    return { name, content: new Uint8Array(buffer, byteOffset, byteLength) };
  }
  throw new Error("read takes a file's content: a string, a Uint8Array or an ArrayBuffer.");
}

/** Several contents are read as files dropped together, like PackingSolver's pair. */
export async function readOrThrow(
  content: Content | Content[],
  { name, bin, answers, strips }: ReadOptions,
  inspect: ReadContext["inspect"],
): Promise<ReadResult> {
  const contents = Array.isArray(content) ? content : [content];
  // One name cannot tell several files apart, so there it only names the instances.
  const sources = contents.map((each) => toSource(each, contents.length === 1 ? name : undefined));
  const reading = await readFiles(sources, { bin, answers, strips, inspect });
  const { instances, problems, choices } = reading;

  const notices = reading.notices.map((notice) => {
    const others = otherReadings(notice, choices);
    if (others.length === 0) return notice;
    return `${notice} ${howToAnswer(others[0].id, others)} to read it otherwise.`;
  });
  const questions = choices
    .filter(({ value }) => value === undefined)
    .map(({ id, question, options }) => `${question} ${howToAnswer(id, options)}.`);
  if (questions.length + problems.length > 0) {
    // Another reading may be the cure.
    const offers = notices.filter((notice) => !reading.notices.includes(notice));
    throw new Error([...questions, ...problems, ...offers].join("\n"));
  }
  if (name !== undefined && contents.length > 1) for (const each of instances) each.name ??= name;
  return { instances, notices };
}
