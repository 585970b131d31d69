import type { Point } from "../../model/picture/box.js";
import { HATCHING, type Hatching } from "../../model/picture/shapes.js";

/**
 * The rules of a hatching, as plain lines from one point to another. A pattern would need a library in
 * TikZ, and is lost by slide programs.
 */
export function rulesOf({ points, angle }: Hatching): [Point, Point][] {
  const radians = (angle * Math.PI) / 180;
  // A rule is where this is a whole number, and it runs the way that `along` grows.
  const athwart = ({ x, y }: Point): number =>
    (x * Math.cos(radians) + y * Math.sin(radians)) / HATCHING.spacing;
  const along = ({ x, y }: Point): number => y * Math.cos(radians) - x * Math.sin(radians);

  const crossingsOfRule = new Map<number, Point[]>();
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length];
    const start = athwart(from);
    const end = athwart(to);
    for (let rule = Math.ceil(Math.min(start, end)); rule < Math.max(start, end); rule++) {
      const share = (rule - start) / (end - start);
      const crossings = crossingsOfRule.get(rule) ?? [];
      crossings.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
      crossingsOfRule.set(rule, crossings);
    }
  });

  // A rule enters the polygon at one crossing, and leaves it at the next.
  const rules: [Point, Point][] = [];
  for (const crossings of crossingsOfRule.values()) {
    crossings.sort((a, b) => along(a) - along(b));
    for (let entry = 0; entry + 1 < crossings.length; entry += 2) {
      const isSeen = along(crossings[entry + 1]) - along(crossings[entry]) > HATCHING.lineWidth / 2;
      if (isSeen) rules.push([crossings[entry], crossings[entry + 1]]);
    }
  }
  return rules;
}
