// What a lab makes of a list, as one string that can be compared and stored.

export const BIN = { width: 5000, height: 5000 };

/** A list as `12x10: 6x4x2 shelf | 3x7`. The bin shows only if it is not the given one. */
export function spelt({ bin = BIN, items }) {
  const pieces = items.map(({ width, height, quantity = 1, label }) => {
    const numbers = quantity === 1 ? [width, height] : [width, height, quantity];
    const sizes = numbers.map((number) => Number(number) || number).join("x");
    return label ? `${sizes} ${label}` : sizes;
  });
  const isGiven = bin.width === BIN.width && bin.height === BIN.height;
  return (isGiven ? "" : `${bin.width}x${bin.height}: `) + pieces.join(" | ");
}

/** The answers that a message or a notice names, each as `{ [id]: value }`. */
export function answersNamedIn(message) {
  const sentences = message.matchAll(/Set answers\["(.+?)"\] to (.*)/g);
  return [...sentences].flatMap(([, id, values]) =>
    [...values.matchAll(/(?:^| or )"(.*?)"/g)].map(([, value]) => ({ [id]: value })),
  );
}

/** `outcome` is the lists, or "asks", or "refuses". `said` is the notices, or the error. */
export async function readWith(lab, text, answers) {
  try {
    const { instances, notices } = await lab.read(text, { bin: BIN, answers });
    return { outcome: instances.map(spelt).join(" || "), said: notices.join("\n") };
  } catch ({ message }) {
    return { outcome: /\? Set answers/.test(message) ? "asks" : "refuses", said: message };
  }
}
