import { setImmediate } from 'node:timers/promises';

/**
 * Hands over the items a few hundred at a time. SQLite blocks the event loop while it works, so
 * requests get their turn between batches.
 */
export async function inBatches<Item>(
  items: readonly Item[],
  work: (batch: Item[]) => Promise<unknown>,
  size = 250,
): Promise<void> {
  for (let start = 0; start < items.length; start += size) {
    if (start > 0) await setImmediate();
    await work(items.slice(start, start + size));
  }
}
