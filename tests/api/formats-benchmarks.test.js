import { expect, test } from "vitest";
import { BIN, readingOf } from "./formats-support.js";
import { lab, sharedData, withSharedData } from "./support.js";

withSharedData("the public samples", () => {
  test.each([
    [["cl_01_020_01.ins2D"], 20, 11],
    [["CLASS01_020_01.json"], 20, 11],
    [["cgcut1.json"], 16, 3],
    [["BENG1.json"], 20, 5],
    [["cgcut1.txt_items.csv", "cgcut1.txt_bins.csv"], 16, 3],
    [["cgcut1.txt_bins.csv", "cgcut1.txt_items.csv"], 16, 3],
  ])("%j has %i pieces in %i bins", async (names, pieces, bins) => {
    const { instances } = await lab.read(names.map((name) => sharedData(`formats/${name}`)));
    expect(instances).toHaveLength(1);
    const { bin, binCount } = lab.pack(instances[0]);
    expect([bin.length, binCount]).toEqual([pieces, bins]);
  });
});

const CLASSIC = "1 CLASS\n2 ITEMS\n1 7 INDICES\n10 20 H,W\n9 15 H(I),W(I)\n2 4\n";

test("a .2bp file puts height first, and may hold several instances", async () => {
  const { instances } = await lab.read(`${CLASSIC}\n${CLASSIC}`, { name: "mine.2bp" });
  const items = [
    { width: 15, height: 9 },
    { width: 4, height: 2 },
  ];
  const instance = { name: "mine, instance 7", bin: { width: 20, height: 10 }, items };
  expect(instances).toEqual([instance, instance]);
});

test.each([
  [CLASSIC.replace("2 4\n", ""), "Line 2: 2 items are announced, but 1 follow"],
  [CLASSIC.replace("2 4", "2 4 6"), "Line 6: a piece has two numbers"],
  [CLASSIC.replace("10 20", "0 20"), "Line 4: the bin's height 0"],
  ["2\n10 10\n1 5 9 1 1 0", "Line 1: 2 items are announced, but 1 follow"],
  ["2\n10 10\n1 5 9 1 1 0\n2 4 2", "Line 4: 3 numbers, where the first item has 6"],
  ["1\n10 -1\n1 5 9 1 1 0", "strip packing"],
  ['{"Objects":[{"Length":9,"Height":9}],"Items":[{"Length":4}]}', "Item 1: the height is missing"],
  ["w,h\n4,2", "gives no bin"],
])("%j is refused", async (content, message) => {
  await expect(lab.read(content)).rejects.toThrow(message);
});

test("a strip's items go into the given bin, with a notice", async () => {
  const { instances, notices } = await lab.read("1\n10 -1\n1 5 9 2 3 0", { bin: BIN });
  expect(instances).toEqual([{ bin: BIN, items: [{ width: 5, height: 9, quantity: 2 }] }]);
  expect(notices.join()).toContain("strip packing");
});

test("of several sizes of bin, the user picks one", async () => {
  const json = '{"Objects":[{"Length":9,"Height":8},{"Length":7,"Height":6}],"Items":[]}';
  await expect(lab.read(json)).rejects.toThrow('answers["bin"] to "9x8" or "7x6"');
  const { instances } = await lab.read(json, { answers: { bin: "7x6" } });
  expect(instances[0].bin).toEqual({ width: 7, height: 6 });
});

test("two tables of one row are told apart by their names, or by the user", async () => {
  const items = "ID,WIDTH,HEIGHT\n0,4,2";
  const bins = "ID,WIDTH,HEIGHT\n0,15,10";
  const named = await readingOf([
    { name: "a_bins.csv", content: bins },
    { name: "a_items.csv", content: items },
  ]);
  expect(named).toMatchObject({ hasBin: true, instances: [{ name: "a", bin: { width: 15 } }] });
  await expect(lab.read([items, bins])).rejects.toThrow("Which file gives the bin?");
  const { instances } = await lab.read([items, bins], { answers: { "bin-file": "2" } });
  expect(instances[0].bin).toEqual({ width: 15, height: 10 });
});

test("other files dropped together are lists of their own, each with its own choices", async () => {
  const files = [
    { name: "a.2bp", content: CLASSIC },
    { name: "b.csv", content: "w,h\n4,2" },
  ];
  const { instances, notices } = await readingOf(files, { "width.2": "2", "height.2": "1" });
  expect(instances.map(({ items }) => items[0])).toEqual([
    { width: 15, height: 9 },
    { width: 2, height: 4 },
  ]);
  expect(notices).toEqual([expect.stringMatching(/^b\.csv: The file gives no bin/)]);
});
