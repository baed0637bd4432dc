/** FNV-1a. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash;
}

/**
 * A table's rows by name, in a hash table of fixed size that holds no objects. A Map revisits all its keys each
 * time it grows, and the garbage collector copies them, so that each of 50,000 names costs more than each of 5,000.
 */
export class NameIndex {
  /** Pairs of a hash and a row, counted from 1; 0 for a free slot. */
  private readonly slots: Int32Array;

  constructor(
    rows: number,
    private readonly nameAt: (row: number) => string,
  ) {
    this.slots = new Int32Array(2 * Math.ceil(1.5 * rows + 1));
  }

  /** The first row added with this name, or -1. */
  rowOf(name: string): number {
    return this.slots[this.slotOf(name, hashOf(name)) + 1] - 1;
  }

  /** Gives the first row with this name. */
  add(name: string, row: number): number {
    const hash = hashOf(name);
    const slot = this.slotOf(name, hash);
    this.slots[slot] = hash;
    return (this.slots[slot + 1] ||= row + 1) - 1;
  }

  private slotOf(name: string, hash: number): number {
    const { slots } = this;
    let slot = 2 * ((hash >>> 1) % (slots.length / 2));
    while (slots[slot + 1] > 0 && (slots[slot] !== hash || this.nameAt(slots[slot + 1] - 1) !== name))
      slot = (slot + 2) % slots.length;
    return slot;
  }
}
