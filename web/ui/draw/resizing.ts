import type { List, TypedList } from "../../model/list/list.js";
import { type Box, bottomOf, type Point } from "../../model/picture/box.js";
import { notched, notchOf, resized } from "../../model/scene/resize.js";
import { binHeightOf, type Scene } from "../../model/scene/scene.js";
import { lengthOf, spell } from "../../model/scene/spell.js";
import type { Item } from "../../model/types.js";

/** `gesture` is the same for all changes of one resizing. `isSmaller`: it has shrunk, and grown nowhere. */
export type Resized = { list: TypedList; piece: number; isSmaller: boolean; gesture: string };

/** In the user's units. */
export type Sides = { width: number; height: number };

const SIDES = ["width", "height"] as const;
let resizings = 0;

/** A side that is hardly moved keeps its exact size, such as 1/3. */
function moved(length: number, by: number, binSide: number): number {
  return Math.abs(by) < notchOf(binSide) / 2 ? length : notched(length + by, binSide);
}

/**
 * One piece being resized, by a drag or by a run of keys. It is measured from where the piece stood at
 * first, since each new size may send it somewhere else.
 */
export class Resizing {
  private readonly gesture = `resize ${resizings++}`;
  private readonly bin: Sides;
  private readonly first: Sides;
  private size: Sides;

  constructor(
    private readonly list: List,
    private readonly scene: Scene,
    readonly piece: number,
    private readonly box: Box,
    /** Where the pointer went down, if this is a drag. */
    readonly dragStart?: Point,
  ) {
    const { across, up, slots } = scene;
    const slot = scene.slotOfPiece[piece];
    this.bin = { width: lengthOf(across, across.steps), height: lengthOf(up, binHeightOf(scene)) };
    this.first = {
      width: lengthOf(across, slots.width[slot]),
      height: lengthOf(up, slots.height[slot]),
    };
    this.size = this.first;
  }

  /** The piece as it is now, where it stood. */
  get outline(): Box {
    const { box, size, first } = this;
    const width = (box.width * size.width) / first.width;
    const height = (box.height * size.height) / first.height;
    return { x: box.x, y: bottomOf(box) - height, width, height };
  }

  dragTo({ x, y }: Point): Resized | undefined {
    const { dragStart, box, first } = this;
    if (!dragStart) return undefined;
    return this.grow(first, {
      width: (first.width * (x - dragStart.x)) / box.width,
      height: (first.height * (dragStart.y - y)) / box.height,
    });
  }

  /** To the next notch: each direction is 1, 0 or −1. */
  nudge(directions: Sides): Resized | undefined {
    // Just over half a notch rounds to the next, even from a size between two.
    return this.grow(this.size, {
      width: 0.51 * directions.width * notchOf(this.bin.width),
      height: 0.51 * directions.height * notchOf(this.bin.height),
    });
  }

  private grow(from: Sides, by: Sides): Resized | undefined {
    const { scene, piece, bin, first, gesture } = this;
    const size = {
      width: moved(from.width, by.width, bin.width),
      height: moved(from.height, by.height, bin.height),
    };
    if (SIDES.every((side) => size[side] === this.size[side])) return undefined;
    this.size = size;
    // The bin's own side is spelt exactly, as a number might be a hair too large.
    const full = {
      width: spell(scene.across, scene.across.steps),
      height: spell(scene.up, binHeightOf(scene)),
    };
    const changed: Partial<Item> = {};
    for (const side of SIDES) {
      if (size[side] !== first[side])
        changed[side] = size[side] === bin[side] ? full[side] : size[side];
    }
    const isSmaller = SIDES.every((side) => size[side] <= first[side]);
    return { list: resized(this.list, scene, piece, changed), piece, isSmaller, gesture };
  }
}
