import type { History } from './history.js';
import type { HistoryEvent } from './schemas.js';

const GAP = 500;
const BATCH = 50;

export interface HistoryNews {
  items: HistoryEvent[];
  skipped: number;
}

/**
 * Tells of new events until it is stopped. It reads the table, because most notes are written
 * inside transactions that may yet be rolled back.
 */
export function followHistory(history: History, tell: (news: HistoryNews) => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  let seen: number | undefined;

  const look = async (): Promise<void> => {
    if (seen === undefined) return void (seen = await history.lastId());
    const { items, total } = await history.list({ after: seen, limit: BATCH, offset: 0 });
    if (!items[0]) return;
    seen = items[0].id;
    tell({ items, skipped: total - items.length });
  };
  const repeat = async (): Promise<void> => {
    // What a failed read missed, the next one finds.
    await look().catch(() => undefined);
    if (!stopped) timer = setTimeout(repeat, GAP).unref();
  };
  void repeat();

  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
