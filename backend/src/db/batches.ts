import { setImmediate } from 'node:timers/promises';

/** Hands over the items a few hundred at a time. */
export function inBatches<Item>(
  items: readonly Item[],
  work: (batch: Item[]) => Promise<unknown>,
  size = 250,
): Promise<void> {
  return eachBatch(slices(items, size), work);
}

/** SQLite blocks the event loop while it works, so requests get their turn between batches. */
export async function eachBatch<Batch>(
  batches: Iterable<Batch>,
  work: (batch: Batch) => Promise<unknown>,
): Promise<void> {
  let done = 0;
  for (const batch of batches) {
    if (done++ > 0) await setImmediate();
    await work(batch);
  }
}

function* slices<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
