import type { Change } from './change-log.js';
import { Column } from './column.js';

export type SortValue = string | number;

export function compareValues(a: SortValue = 0, b: SortValue = 0): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** How many ids pass the test, given that all of those stand before all others. */
export function countLeading(ids: Int32Array, test: (id: number) => boolean): number {
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(ids[middle] as number)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A column that also keeps its titles in order. Ids break ties, so each has exactly one place. */
export class SortedColumn extends Column<SortValue> {
  ids = new Int32Array();

  private readonly compare = (a: number, b: number): number =>
    compareValues(this.values[a], this.values[b]) || a - b;

  protected override apply(changes: Change<SortValue>[]): void {
    const moved = changes.filter(({ id, value }) => value !== (this.values[id] ?? null));
    const held = () => moved.map(({ id }) => id).filter((id) => this.values[id] !== undefined);
    // A title is found by its old value, and put back by its new one.
    this.remove(held());
    super.apply(moved);
    this.insert(held());
  }

  private remove(ids: number[]): void {
    if (ids.length === 0) return;
    const rest = new Int32Array(this.ids.length - ids.length);
    let from = 0;
    ids.sort(this.compare).forEach((id, removed) => {
      const at = this.placeOf(id);
      rest.set(this.ids.subarray(from, at), from - removed);
      from = at + 1;
    });
    rest.set(this.ids.subarray(from), from - ids.length);
    this.ids = rest;
  }

  private insert(ids: number[]): void {
    if (ids.length === 0) return;
    const all = new Int32Array(this.ids.length + ids.length);
    let from = 0;
    ids.sort(this.compare).forEach((id, inserted) => {
      const at = this.placeOf(id);
      all.set(this.ids.subarray(from, at), from + inserted);
      all[at + inserted] = id;
      from = at;
    });
    all.set(this.ids.subarray(from), from + ids.length);
    this.ids = all;
  }

  private placeOf(id: number): number {
    return countLeading(this.ids, (other) => this.compare(other, id) < 0);
  }
}
