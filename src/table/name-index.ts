/** FNV-1a. */
function hashOf(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < name.length; index++)
    hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash;
}

/**
 * Items by name, in a hash table of fixed size. A Map revisits all its keys each time it grows, and reads a
 * key for each collision: with tens of thousands of names, those cache misses double its time for each.
 */
export class NameIndex<Item extends { name: string }> {
  /** In the order added. */
  readonly items: Item[] = [];
  /** Pairs of a hash and the item's place, counted from 1; 0 for a free slot. */
  private readonly slots: Int32Array;

  constructor(mostItems: number) {
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * mostItems + 2)));
  }

  get(name: string): Item | undefined {
    const place = this.slots[this.slotOf(name, hashOf(name)) + 1];
    return place > 0 ? this.items[place - 1] : undefined;
  }

  /** False where an item has this name already. */
  add(item: Item): boolean {
    const hash = hashOf(item.name);
    const slot = this.slotOf(item.name, hash);
    if (this.slots[slot + 1] > 0) return false;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.items.push(item);
    return true;
  }

  private slotOf(name: string, hash: number): number {
    const { slots, items } = this;
    const mask = slots.length - 1;
    let slot = ((hash ^ (hash >>> 15)) << 1) & mask;
    while (slots[slot + 1] > 0 && (slots[slot] !== hash || items[slots[slot + 1] - 1].name !== name))
      slot = (slot + 2) & mask;
    return slot;
  }
}
