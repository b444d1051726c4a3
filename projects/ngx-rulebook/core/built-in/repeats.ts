import { type FoldText, Outlines, asLeaf } from './content';
import { isPlainData } from '../run/plain-data';

/** Tells of each value of a list whether an earlier one had the same content. */
export class Repeats {
  private readonly leaves = new Set<unknown>();
  private data: DataTable | undefined;

  constructor(
    private readonly mostValues: number,
    private readonly foldText?: FoldText,
  ) {}

  isRepeat(value: unknown): boolean {
    if (isPlainData(value)) {
      this.data ??= new DataTable(this.mostValues, new Outlines(this.foldText));
      return !this.data.add(value);
    }
    const { size } = this.leaves;
    return this.leaves.add(asLeaf(value, this.foldText)).size === size;
  }
}

/**
 * A set of lists and objects, by content. It keeps only a hash of each outline: a `Set` of the outlines themselves took
 * three times as long in the benchmark `scale`, and more than that on long lists.
 */
class DataTable {
  private readonly members: object[] = [];
  /** In each slot, a member's hash and then its position, counted from 1. At least half of the slots stay empty. */
  private readonly slots: Int32Array;
  /** Random, so that a request cannot be made of rows that all share a slot. */
  private readonly seed = Math.random() * 2 ** 32;

  constructor(
    mostMembers: number,
    private readonly outlines: Outlines,
  ) {
    this.slots = new Int32Array(4 * mostMembers);
  }

  /** False if a member has this content already. */
  add(data: object): boolean {
    const { members, outlines, slots } = this;
    const outline = outlines.of(data);
    const hash = hashOf(outline, this.seed);
    let slot = 2 * (hash % (slots.length / 2));
    for (; slots[slot + 1]; slot = (slot + 2) % slots.length) {
      if (slots[slot] === hash && outlines.of(members[slots[slot + 1] - 1]) === outline) return false;
    }
    slots[slot] = hash;
    slots[slot + 1] = members.push(data);
    return true;
  }
}

/** A whole number from 0 up, into which every character is stirred. */
function hashOf(text: string, seed: number): number {
  let hash = seed | 0;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 1;
}
