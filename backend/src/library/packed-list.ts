import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';

/** Few enough to be written in one transaction without holding up a request. */
const BATCH = 100;

/** A long list that is held compressed: as objects, a first sync's entries would fill the memory. */
export class PackedList<Item> {
  private readonly packed: Uint8Array[] = [];
  private open: Item[] = [];

  get length(): number {
    return this.packed.length * BATCH + this.open.length;
  }

  push(item: Item): void {
    if (this.open.push(item) < BATCH) return;
    const bytes = deflateRawSync(JSON.stringify(this.open), { level: constants.Z_BEST_SPEED });
    // Copied, since zlib returns a view of a larger buffer.
    this.packed.push(new Uint8Array(bytes));
    this.open = [];
  }

  *batches(): Generator<Item[]> {
    for (const bytes of this.packed) yield JSON.parse(inflateRawSync(bytes).toString()) as Item[];
    if (this.open.length > 0) yield this.open;
  }
}
