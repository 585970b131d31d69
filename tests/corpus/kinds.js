// Kinds of list whose meaning is known, because the text is written from the pieces.
// A kind takes a source of chance, and gives `{ text, items, bin?, answers? }`.

const WORDS = ["shelf", "door", "top rail", "Side", "back panel", "Tür", "lid", "wide", "tall"];
const CODES = ["A1", "B12", "P-07", "R2D2", "PC1", "ST2", "Q3", "M", "v2.1", "img_01.png", "no.4"];
const WITH_DIGITS = [
  ...["21st floor", "1st shelf", "2nd door", "3rd", "31st", "101st Street", "Main St 5"],
  ...["Door (1)", "Door (2)", "drawer [3]", "logo 2x", "icon x2", "icon@2x", "copy (12) final"],
  ...["photo 4x6", "frame 5 x 7", "stud 2x4 pine", "photo, 4x6", "fits 4x6 and 5x7"],
  ...["Room 101", "shelf 2", "unit 3 left", "level - 2", "bay: 4", "row 2, 3", "pack of 6"],
  ...["3D print", "18mm ply", "50% grey", "3pc set", "thread count 200", "size 10 1/2"],
  ...["St. 4", "main door (1)", "M8 plate", "ratio 4:3", "ID=7", "part 1 of 3", "2024-01-05 batch"],
];
/** After two sizes these would continue the height, so they only follow a quantity. */
const AFTER_A_QUANTITY = ['1/4" back', '3/4" ply', "½ sheet", "yard sign", "foot board"];

function itemsOf(random, { labels, counted = true, longest = 7 } = {}) {
  const most = random.pick([6, 12, 60, 999, 2400]);
  const mostCopies = random.pick([3, 5, 12, 40]);
  return Array.from({ length: random.from(1, longest) }, () => ({
    w: random.from(1, most),
    h: random.from(1, most),
    q: counted ? random.from(1, mostCopies) : 1,
    label: labels && random.pick(labels),
  }));
}

/** One line for each item, below any lines of `head`. */
function lines(items, write, head = []) {
  const body = items.map((item, index) => write(item, index + 1));
  return { items, text: [...head, ...body].join("\n") };
}

function row(cells, delimiter) {
  const quoted = (cell) => (`${cell}`.includes(delimiter) || /"/.test(cell) ? quote(cell) : cell);
  const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
  return cells.map(quoted).join(delimiter);
}

const anyDelimiter = (random) => random.pick([",", ";", "\t", " ", ", "]);

function bare(cellsOf, options) {
  return (random) => {
    const delimiter = anyDelimiter(random);
    const write = (item, number) => cellsOf(item, random, number).join(delimiter);
    return lines(itemsOf(random, options), write);
  };
}

function typed(spellings, options) {
  return (random) => lines(itemsOf(random, options), random.pick(spellings));
}

/** A table whose columns are `[heading, cell of an item]`, in any order. */
function named(columnsOf, options) {
  return (random) => {
    const delimiter = random.pick([",", ";", "\t"]);
    const columns = random.shuffled(columnsOf(random));
    const headings = columns.map(([heading]) => heading);
    const cellsOf = (item, number) => columns.map(([, cell]) => cell(item, number));
    const write = (item, number) => row(cellsOf(item, number), delimiter);
    return lines(itemsOf(random, options), write, [row(headings, delimiter)]);
  };
}

function sides(random) {
  const [width, height] = random.pick([
    ["width", "height"],
    ["W", "H"],
    ["Length", "Width"],
    ["Breite", "Höhe"],
    ["Width (mm)", "Height (mm)"],
  ]);
  return [
    [width, ({ w }) => w],
    [height, ({ h }) => h],
  ];
}

/** A benchmark file. `headOf` takes the count and the bin, which holds every item. */
function benchmark(headOf, write, options) {
  return (random) => {
    const items = itemsOf(random, options);
    const W = Math.max(...items.map(({ w }) => w)) + random.from(0, 9);
    const H = Math.max(...items.map(({ h }) => h)) + random.from(0, 9);
    for (const item of items) item.value = item.w * item.h + random.from(1, 50);
    return { ...lines(items, write, headOf(items.length, W, H)), bin: { width: W, height: H } };
  };
}

const countAndBin = (n, W, H) => [n, `${W} ${H}`];
const binAndCount = (n, W, H) => [`${W} ${H}`, n];
/** v is a value and a the area; i and z number the items from 1 and 0, and c is a code. */
const FORMS =
  "wh whq whv wha iwh zwh cwh iwhq cwhq iwhv iwha whqv whvq vwhq wh0qv iwhqv iwhvq iwhqq0".split(
    " ",
  );
const ONCE = { counted: false };
const LABELS = [...WORDS, ...CODES, ...WITH_DIGITS];

const QUANTITY_SPELLINGS = [
  ({ w, h, q }) => `${q} x ${w}x${h}`,
  ({ w, h, q }) => `${q}x ${w}x${h}`,
  ({ w, h, q }) => `${q} off ${w} x ${h}`,
  ({ w, h, q }) => `${q} pcs ${w}x${h}`,
  ({ w, h, q }) => `${q} @ ${w} x ${h}`,
  ({ w, h, q }) => `${w}x${h} (${q})`,
  ({ w, h, q }) => `${w}x${h} qty ${q}`,
  ({ w, h, q }) => `${w} x ${h} ${q}pcs`,
  ({ w, h, q }) => `${w}x${h} x${q}`,
  ({ w, h, q }) => `${w}x${h}, ${q}`,
  ({ w, h, q }) => `${w} x ${h} - ${q} off`,
  ({ w, h, q }) => `w=${w} h=${h} qty=${q}`,
];

export const KINDS = {
  "one column": (random) => {
    const items = itemsOf(random, ONCE).map((item) => ({ ...item, h: 1 }));
    return { ...lines(items, ({ w }) => w), bin: { width: 5000, height: 1 } };
  },
  "two columns": bare(({ w, h }) => [w, h], ONCE),
  "three columns": bare(({ w, h, q }) => [w, h, q]),
  "a quantity only above 1": bare(({ w, h, q }) => (q > 1 ? [w, h, q] : [w, h])),
  "four columns": bare(({ w, h, q }, random) => [w, h, q, random.from(1, 30)]),
  "five columns": bare(({ w, h, q }, random) => [w, h, q, random.from(0, 1), random.from(1, 99)]),
  "row numbers": bare(({ w, h }, _, number) => [number, w, h], ONCE),
  "row numbers and quantities": bare(({ w, h, q }, _, number) => [number, w, h, q]),
  "the quantity first": bare(({ w, h, q }) => [q, w, h]),
  "a thickness before the quantity": bare(({ w, h, q }) => [w, h, 18, q]),
  "the quantity column answered": (random) => ({
    ...bare(({ w, h, q }) => [w, h, 18, q])(random),
    answers: { quantity: "4" },
  }),
  "the sides answered": (random) => ({
    ...bare(({ w, h, q }) => [q, h, w, 7])(random),
    answers: { width: "3", height: "2", quantity: "1" },
  }),

  "typed sizes": typed([
    ({ w, h, q }) => `${w}x${h}x${q}`,
    ({ w, h, q }) => `${w} x ${h} x ${q}`,
    ({ w, h, q }) => `${w}×${h}×${q}`,
    ({ w, h, q }) => `${w}*${h}*${q}`,
    ({ w, h, q }) => `${w}mm x ${h}mm x ${q}`,
    ({ w, h, q }) => `${w}x${h} ${q}`,
    ({ w, h, q }) => `${w}x${h}x${q} # width x height`,
  ]),
  "typed decimals": (random) => {
    const items = itemsOf(random).map((item) => ({ ...item, h: item.h + 0.5 }));
    const mark = random.pick([".", ","]);
    const cross = random.pick(["x", " x ", " "]);
    const numbersOf = ({ w, h, q }) => (q > 1 ? [w, h, q] : [w, h]);
    return lines(items, (item) => numbersOf(item).join(cross).replace(".", mark));
  },
  "a label after two sizes": typed(
    [
      ({ w, h, label }) => `${w}x${h} ${label}`,
      ({ w, h, label }) => `${w} x ${h} ${label}`,
      ({ w, h, label }) => `${w} ${h} ${label}`,
      ({ w, h, label }) => `${w}x${h} ${JSON.stringify(label)}`,
    ],
    { labels: LABELS.filter((label) => label !== "M"), counted: false },
  ),
  "a label after the quantity": typed(
    [
      ({ w, h, q, label }) => `${w}x${h}x${q} ${label}`,
      ({ w, h, q, label }) => `${w} x ${h} x ${q} ${label}`,
      ({ w, h, q, label }) => `${w} ${h} ${q} ${label}`,
      ({ w, h, q, label }) => `${w}x${h} ${q} ${label}`,
    ],
    { labels: [...LABELS, ...AFTER_A_QUANTITY] },
  ),
  "a label before the sizes": typed(
    [
      ({ w, h, q, label }) => `${label} ${w}x${h} x${q}`,
      ({ w, h, q, label }) => `${label} ${w} x ${h} (${q})`,
      ({ w, h, q, label }) => `${label}: ${q} @ ${w}x${h}`,
      ({ w, h, q, label }) => `${label}, ${w}x${h}, ${q}`,
      ({ w, h, q, label }) => `${label}\t${q}\t${w}x${h}`,
      ({ w, h, q, label }, number) => `${number}. ${label} ${w}x${h}x${q}`,
    ],
    { labels: [...WORDS, "A1", "B12", "Room 101", "2nd door", "18mm ply"] },
  ),
  "a quantity beside a label": typed(
    [
      ({ w, h, q, label }) => `${w}x${h} ${label}, qty ${q}`,
      ({ w, h, q, label }) => `${w}x${h} ${label} ${q} pcs`,
      ({ w, h, q, label }) => `${w}x${h} (${q}) ${label}`,
      ({ w, h, q, label }) => `${w}x${h}\t${label}\t${q}`,
      ({ w, h, q, label }) => `${w}x${h}, ${label}, ${q}`,
      ({ w, h, q, label }) => `- ${w}x${h} ${label} x${q}`,
      ({ w, h, q, label }) => `${q} off ${w} x ${h} ${label}`,
    ],
    { labels: [...WORDS, "A1", "B12"] },
  ),
  "one spelling of quantities": typed(QUANTITY_SPELLINGS),
  "mixed spellings of quantities": (random) =>
    lines(itemsOf(random), (item) => random.pick(QUANTITY_SPELLINGS)(item)),
  boards: (random) => {
    const boards = itemsOf(random).map((item) => ({ ...item, w: item.w + 80, h: item.h + 80 }));
    const write = random.pick([
      ({ w, h, q }) => `${q} off ${w} x ${h} x 18`,
      ({ w, h, q }) => `${w}x${h}x18 x ${q}`,
      ({ w, h, q }) => `${w}x${h}x18 (${q})`,
      ({ w, h, q }) => `${w} x ${h} x 18 mm qty ${q}`,
      ({ w, h, q }) => `${q} x ${w} x ${h}`,
    ]);
    return lines(boards, write);
  },
  "several on a line": (random) => {
    const items = itemsOf(random);
    const spelt = items.map(({ w, h, q }) => (q > 1 ? `${w}x${h}x${q}` : `${w}x${h}`));
    return { items, text: spelt.join(random.pick([",", ", ", "; ", " and ", " "])) };
  },

  "labels with no header": (random) => {
    const delimiter = random.pick([",", ";", "\t", " "]);
    const cellsOf = random.pick([
      ({ w, h, q, label }) => [label, w, h, q],
      ({ w, h, q, label }) => [w, h, q, label],
    ]);
    const labels = [...LABELS, "Stock", "sheet", "4x6", "L", "long"];
    return lines(itemsOf(random, { labels }), (item) => row(cellsOf(item), delimiter));
  },
  "a header": named(
    (random) => [
      ...sides(random),
      [random.pick(["qty", "Quantity", "count", "Anzahl", "Amount"]), ({ q }) => q],
      [random.pick(["label", "Name", "Part"]), ({ label }) => label],
    ],
    { labels: [...LABELS, "Stock", "Bin", "2x4", '"Big" door'] },
  ),
  "a column that numbers the rows": (random) => {
    const first = random.pick([0, 1, 101]);
    const heading = random.pick(["Number", "No.", "Nr", "#", "Pos", "num"]);
    const write = ({ w, h }, number) => `${first + number - 1},${w},${h}`;
    return lines(itemsOf(random, ONCE), write, [`${heading},width,height`]);
  },
  "a column of something else": named((random) => {
    const others = ["depth", "d", "Hole count", "thickness", "price", "Number of holes", "wide"];
    return [...sides(random), [random.pick(others), () => random.from(1, 900)]];
  }, ONCE),
  "a column of sizes": named(
    (random) => [
      [random.pick(["Size", "Size (mm)", "W x H"]), ({ w, h }) => `${w}x${h}`],
      ["Qty", ({ q }) => q],
      ["Part", ({ label }) => label],
    ],
    { labels: WORDS },
  ),
  "printed by a program": (random) => {
    const items = itemsOf(random, { labels: [...WORDS, "Edge: None", "a, b: c"] });
    const records = items.map(({ w, h, q, label }) => ({
      width: w,
      height: h,
      quantity: q,
      label,
    }));
    const json = JSON.stringify(records);
    const tuples = items.map(({ w, h, q, label }) => `(${w}, ${h}, ${q}, '${label}')`);
    return {
      items,
      text: random.pick([json, json.replaceAll('"', "'"), `[${tuples.join(", ")}]`]),
    };
  },

  "count, bin, sizes": benchmark(countAndBin, ({ w, h }) => `${w} ${h}`, ONCE),
  "bin, count, demands": benchmark(binAndCount, ({ w, h, q }) => `${w} ${h} ${q}`),
  "a head on one line": benchmark(
    (n, W, H) => [`${n} ${W} ${H}`],
    ({ w, h }) => `${w} ${h}`,
    ONCE,
  ),
  "numbered items": benchmark(countAndBin, ({ w, h }, i) => `${i} ${w} ${h}`, ONCE),
  "numbered items with demands": benchmark(countAndBin, ({ w, h, q }, i) => `${i} ${w} ${h} ${q}`),
  "2DPackLib": benchmark(countAndBin, ({ w, h, q }, i) => `${i} ${w} ${h} ${q} ${q} 0`),
  gcut: benchmark(countAndBin, ({ w, h }) => `${w} ${h} ${w * h}`, ONCE),
  cgcut: benchmark(countAndBin, ({ w, h, q, value }) => `${w} ${h} ${q} ${value}`),
  okp: benchmark(binAndCount, ({ w, h, q, value }) => `${w} ${h} ${value} ${q}`),
  ngcut: benchmark(
    (n, W, H) => [1, ...countAndBin(n, W, H)],
    ({ w, h, q, value }) => `${w} ${h} 0 ${q} ${value}`,
  ),
  "the value first": benchmark(countAndBin, ({ w, h, q, value }) => `${value} ${w} ${h} ${q}`),
  "a list of bins": benchmark(
    (n, W, H) => [`1 ${n}`, `${W} ${H} 3 0 0`],
    ({ w, h }) => `${w} ${h} 0 0`,
    ONCE,
  ),
  ".2bp": benchmark(
    (n, W, H) => ["1 CLASS", `${n} ITEMS`, "1 1 INDICES", `${H} ${W}`],
    ({ w, h }) => `${h} ${w}`,
    ONCE,
  ),
  "any head above any items": (random) => {
    const headOf = random.pick([
      countAndBin,
      binAndCount,
      (n, W, H) => [`${n} ${W} ${H}`],
      (n, W, H) => [`${W} ${H} ${n}`],
      (n, W, H) => [n, W, H],
      (n, W, H) => [1, ...countAndBin(n, W, H)],
      (_, W, H) => [`${W} ${H}`],
    ]);
    const form = random.pick(FORMS);
    const write = ({ w, h, q, value }, i) => {
      const numbers = { w, h, q, v: value, a: w * h, i, z: i - 1, c: 100 + i, 0: 0 };
      return [...form].map((letter) => numbers[letter]).join(" ");
    };
    return benchmark(headOf, write, { counted: form.includes("q"), longest: 20 })(random);
  },
  "a strip": (random) => {
    const write = ({ w, h }) => `${w} ${h}`;
    return { ...benchmark((n, W) => [n, W], write, ONCE)(random), bin: undefined };
  },
  "count, capacity, sizes": (random) => {
    const list = benchmark(
      (n, W) => [n, W],
      ({ w }) => w,
      ONCE,
    )(random);
    const items = list.items.map((item) => ({ ...item, h: 1 }));
    return { text: list.text, items, bin: { width: list.bin.width, height: 1 } };
  },
};
