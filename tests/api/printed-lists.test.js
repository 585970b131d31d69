// What Python prints, given as the keys `bin` and `items`.
import { expect, test } from "vitest";
import { parseItems } from "../../web/model/list/list.js";
import { readLink } from "../../web/model/state/link.js";

function listIn(bin, items) {
  return readLink(`v=1&bin=${encodeURIComponent(bin)}&items=${encodeURIComponent(items)}`).list;
}

test.each([
  ["[(5, 9), (4, 2)]", "5x9,4x2"],
  ["[[5, 9], [4, 2]]", "5x9,4x2"],
  ["((5, 9),)", "5x9"],
  ["(5, 9), (4, 2)", "5x9,4x2"],
  ["[]", ""],
  ["[(0.5, 1e-05), (4, 2, 3)]", "0.5x1e-05,4x2x3"],
  ["[[5 9]\n [4 2]]", "5x9,4x2"],
  ["[[5.  9.  1. ]\n [0.5 2.  3. ]]", "5x9,0.5x2x3"],
  ["array([[5, 9],\n       [4, 2]], dtype=int32)", "5x9,4x2"],
  ["[array([5, 9]), array([4, 2])]", "5x9,4x2"],
  ["[(np.int64(5), np.float64(0.25))]", "5x0.25"],
  ["[(Fraction(1, 3), Decimal('0.1')), ('1/3', '1')]", "1/3x0.1,1/3x1"],
  [
    "[(5, 9, 'lid'), (4, 2, 3, 'leg'), ('top', 1, 2), (1, 1, '7')]",
    "5x9:lid,4x2x3:leg,1x2:top,1x1:7",
  ],
  ["5x9:(old),4x2", "5x9:(old),4x2"],
])("items=%j is %s", (printed, items) => {
  expect(listIn("10x10", printed).items).toBe(items);
});

test("a label keeps its commas, brackets and quotes", () => {
  const { items } = listIn(
    "10x10",
    String.raw`[(1, 2, "Ann's (left, [top])"), (3, 4, 'a \'b\' "c"')]`,
  );
  expect(parseItems(items).map(({ label }) => label)).toEqual(["Ann's (left, [top])", `a 'b' "c"`]);
});

test.each(["(10, 20)", "[10, 20]", "[10. 20.]", "array([10, 20])", "10,20", "10x20"])(
  "bin=%s",
  (bin) => {
    expect(listIn(bin, "1x1").bin).toEqual({ width: "10", height: "20" });
  },
);

test.each([
  ["[5, 9, 4, 2]", /Item 1 of items must be \(width, height\)/],
  ["[(5, 9), (4,)]", /Item 2 of items must be .* not "4"/],
  ["[(5, 9), (4, 2, None)]", /Item 2 of items/],
  ["[(5, 9), 7]", /"7" outside its pairs/],
  ["[(5, 9), (4, 2", /cut short/],
  ["[[5 9]\n ...\n [4 2]]", /tolist/],
  ["[{'h': 5, 'w': 9}]", /Item 1 of items must be/],
])("items=%j is refused", (printed, message) => {
  expect(() => listIn("10x10", printed)).toThrow(message);
});
