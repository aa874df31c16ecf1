import type { HistoryEvent, HistoryPage } from '../api/types';

export interface HistoryFilter {
  mediaId?: number;
  change?: string;
  actor?: string;
  q?: string;
}

/** The server's rule, for events that arrive live. */
export function matches(event: HistoryEvent, filter: HistoryFilter): boolean {
  const { mediaId = event.mediaId, change = event.change, actor = event.actor, q = '' } = filter;
  const isNamed = event.label.toLowerCase().includes(q.toLowerCase());
  return isNamed && mediaId === event.mediaId && change === event.change && actor === event.actor;
}

/** Puts events on top of the first page, unless it was read after they happened. */
export function withNewer(page: HistoryPage, events: HistoryEvent[], limit: number): HistoryPage {
  const newer = events.filter(({ id }) => id > (page.items[0]?.id ?? 0));
  return { items: [...newer, ...page.items].slice(0, limit), total: page.total + newer.length };
}
