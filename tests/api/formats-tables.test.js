import { describe, expect, test } from "vitest";
import { workbook } from "../support/workbook.js";
import { BIN, readingOf } from "./formats-support.js";
import { lab } from "./support.js";

const CLEAN = "label,width,height,quantity\nGröße €,1200.5,600,2\ndoor,0.1,1500,1\n";
const ITEMS = [
  { width: 1200.5, height: 600, quantity: 2, label: "Größe €" },
  { width: 0.1, height: 1500, quantity: 1, label: "door" },
];
const ROWS = [
  ["label", "width", "height", "quantity"],
  ["Größe €", 1200.5, 600, 2],
  ["door", 0.1, 1500, 1],
];
const withHeader = (header) => CLEAN.replace(/.*/, header);

const read = (content, answers) => lab.read(content, { bin: BIN, answers });
const itemsOf = async (content, answers) => (await read(content, answers)).instances[0].items;
const noticesOf = async (content) => (await read(content)).notices.join("\n");

describe("the same table, however it was saved", () => {
  test.each([
    ["as text", CLEAN],
    ["in an ArrayBuffer", new TextEncoder().encode(CLEAN).buffer],
    ["in UTF-8 with a BOM", Buffer.from(`\ufeff${CLEAN}`)],
    ["in UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["in big-endian UTF-16 with no BOM", Buffer.from(CLEAN, "utf16le").swap16()],
    ["in Windows-1252", Buffer.from(CLEAN.replace("€", "\x80"), "latin1")],
    ["in UTF-8 with a stray byte", Buffer.concat([Buffer.from(`${CLEAN}# `), Buffer.of(0xff)])],
    ["with mixed line ends", CLEAN.replace("\n", "\r").replace("\n", "\r\n")],
    ["with tabs", CLEAN.replaceAll(",", "\t")],
    ["with decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
    ["with points for thousands", "name;w;h;qty\nGröße €;1.200,5;600;2\ndoor;0,1;1.500;1"],
    ["with commas for thousands", CLEAN.replace("1200.5", '"1,200.5"').replace("1500", '"1,500"')],
    ["with spaces for thousands", CLEAN.replace("1200", "1\u202f200").replace("1500", "1 500")],
    ["with quotes and spaces", CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ["with empty rows", CLEAN.replaceAll("\n", "\n,,,\n \n")],
    ["with a title", `Width and height\nJob,42,7\n\n${CLEAN}`],
    ["with a sep= line", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
    ["with a comment", `${CLEAN}# spare, if any`],
    ["with totals", `${CLEAN}Total,1200.6,2100,3`],
    ["with 17 digits", CLEAN.replace("0.1", "0.10000000000000001")],
    ["with other names", withHeader("ID,Length,H,COPIES")],
    ["with units in the header", withHeader("Part name,Width (mm),height_mm,Qty.")],
    ["with units under the header", withHeader("label,width,height,count\n,mm,[mm],-")],
    ["with units in the cells", CLEAN.replace("600,2", "600 mm,2 pcs")],
    ["in another order", "qty,id,h,cost,name,w\n2,7,600,9,Größe €,1200.5\n1,8,1500,9,door,0.1"],
    ["with no header", withHeader("")],
    [
      "as Markdown",
      `\`\`\`\n${withHeader("label,w,h,qty\n---,---,---,---").replaceAll(",", " | ")}\`\`\``,
    ],
    ["as a workbook", workbook({ Parts: [["Cutting list"], [], ...ROWS] })],
    ["as a workbook's second sheet", workbook({ Notes: [["Oak", 2, 3]], Parts: ROWS })],
  ])("%s", async (_, content) => {
    expect(await itemsOf(content)).toEqual(ITEMS);
  });
});

test("sizes keep their spelling", async () => {
  expect(await itemsOf("w,h\n1.5E+03,1 1/2\n0.50000000000000001,1.200")).toEqual([
    { width: "1.5E+03", height: "1 1/2" },
    { width: "0.50000000000000001", height: "1.200" },
  ]);
});

test("a label that starts with # is no comment", async () => {
  expect(await itemsOf("id,w,h\n#1,4,2")).toEqual([{ width: 4, height: 2, label: "#1" }]);
});

test("comments in a table are named by their lines", async () => {
  const table = "w,h\n4,2,# two of these\n#5,3\n2,1";
  expect(await itemsOf(table)).toHaveLength(2);
  expect(await noticesOf(table)).toContain("A comment, and so left out: line 3.");
  expect(await noticesOf(table)).toContain("On line 2, what follows # is a comment.");
});

test("a cutting list is length, then width, with a notice", async () => {
  expect(await itemsOf("Width,Length\n2,4")).toEqual([{ width: 4, height: 2 }]);
  expect(await noticesOf("Width,Length\n2,4")).toContain("length was read as the width");
});

test.each([
  [CLEAN, "gives no bin, so 5000 × 5000"],
  ["4,2,3", "width, height and quantity"],
  ["w,h,mass\n4,2,3", 'Other columns: "mass"'],
  ["w,h,qty\n4,2,", "no quantity, such as line 2"],
  ["w,h,l\n4,2,3", 'the sides were read as "w" × "h"'],
  [Buffer.from("w,h,id\n4,2,é", "latin1"), "windows-1252"],
])("says what it assumed of %j", async (content, notice) => {
  expect(await noticesOf(content)).toContain(notice);
});

describe("what is ambiguous is asked", () => {
  test.each([
    ['w,h\n"1,200",600', { decimal: "point" }, { width: 1200, height: 600 }],
    ["w;h\n1,200;600", { decimal: "comma" }, { width: "1.200", height: 600 }],
    ["w;h\n1.200;600", { decimal: "comma" }, { width: 1200, height: 600 }],
    ["w (cm),h (mm)\n1.1,600", { unit: "mm" }, { width: 11, height: 600 }],
    ["w,h\n1 1/2 in,10 mm", { unit: "mm" }, { width: 38.1, height: 10 }],
    ["w,h\n1 in,10 mm", { unit: "in" }, { width: 1, height: "50/127" }],
    ["w,h,unit\n4,2,cm\n4,2,mm", { unit: "mm" }, { width: 40, height: 20 }],
    ["a,b\n4,2", { width: "2", height: "1" }, { width: 2, height: 4 }],
    ["width,width,h\n4,5,2", { width: "2" }, { width: 5, height: 2 }],
  ])("%j with %j", async (content, answers, first) => {
    await expect(read(content)).rejects.toThrow(`answers["${Object.keys(answers)[0]}"]`);
    expect((await itemsOf(content, answers))[0]).toEqual(first);
  });

  test("an answer that is not on offer is not ignored", async () => {
    await expect(read(CLEAN, { width: "9" })).rejects.toThrow("Which column is the width?");
  });
});

test("the reading shows its columns, and takes corrections", async () => {
  const reading = await readingOf({ name: "parts.json", content: CLEAN });
  expect(reading).toMatchObject({ format: "CSV", hasBin: false, instances: [{ name: "parts" }] });
  expect(reading.preview).toEqual(ROWS.map((row) => row.map(String)));
  const values = Object.fromEntries(reading.choices.map(({ id, value }) => [id, value]));
  expect(values).toEqual({
    separator: "comma",
    width: "2",
    height: "3",
    quantity: "4",
    label: "1",
  });

  const corrected = await readingOf(CLEAN, { width: "3", height: "2", quantity: "none" });
  expect(corrected.instances[0].items[0]).toEqual({ width: 600, height: 1200.5, label: "Größe €" });
});

test("all bad rows are reported at once, by their lines in the file", async () => {
  const lines = [
    "w,h,qty,name",
    '4,2,1,"two',
    'lines"',
    "six,2",
    "",
    "6000,2",
    "4,",
    "4,2,1.5",
    "#N/A,2",
    "1,200,600,1,a",
    '4,2,1,"open',
  ];
  const { instances, problems } = await readingOf(lines.join("\n"));
  expect(instances).toEqual([]);
  expect(problems).toEqual([
    'Line 4: width "six" is not a number.',
    "Line 6: width 6000 is more than the bin's 5000.",
    "Line 7: the height is missing.",
    'Line 8: quantity "1.5" is not a whole number of pieces.',
    'Line 9: width "#N/A" is not a number.',
    expect.stringMatching(/^Line 10: 5 cells under 4 headings/),
    expect.stringMatching(/^Line 11: a cell opens a quote/),
  ]);
});

test("a workbook's numbers are never in doubt, and its dates are no numbers", async () => {
  expect(await itemsOf(workbook({ A: [[1.125, 2.375]] }))).toEqual([
    { width: 1.125, height: 2.375 },
  ]);
  const dated = workbook({
    A: [
      ["w", "h"],
      [new Date("2024-01-02"), 2],
    ],
  });
  await expect(read(dated)).rejects.toThrow('Line 2: width "date 2024-01-02" is not a number');
});
