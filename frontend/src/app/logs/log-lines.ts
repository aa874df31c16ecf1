import type { LogEntry, LogPage } from '../api/types';
import type { Tone } from '../ui/tone';

export const LEVELS: Record<LogEntry['level'], { rank: number; label: string; tone: Tone }> = {
  trace: { rank: 0, label: 'Trace', tone: 'muted' },
  debug: { rank: 1, label: 'Debug', tone: 'muted' },
  info: { rank: 2, label: 'Info', tone: 'info' },
  warn: { rank: 3, label: 'Warning', tone: 'warning' },
  error: { rank: 4, label: 'Error', tone: 'danger' },
  fatal: { rank: 5, label: 'Fatal', tone: 'danger' },
};

/** A page that is left open must not grow for ever. */
const MOST_FOLLOWED = 1000;

export interface LogFilter {
  jobId?: string;
  level?: LogEntry['level'];
  q?: string;
}

/** The server's rule, for lines that arrive live. */
export function matches(entry: LogEntry, { jobId, level = 'trace', q = '' }: LogFilter): boolean {
  const texts = [entry.message, ...Object.values(entry.fields)];
  return (
    (!jobId || entry.jobId === jobId) &&
    LEVELS[entry.level].rank >= LEVELS[level].rank &&
    texts.some((text) => text.toLowerCase().includes(q.toLowerCase()))
  );
}

/** Puts lines that came oldest first on top, unless the page has them already. */
export function withNewer(page: LogPage, entries: LogEntry[]): LogPage {
  const known = new Set(page.items.map(({ id }) => id));
  const all = [...entries.filter(({ id }) => !known.has(id)).reverse(), ...page.items];
  const items = all.slice(0, Math.max(MOST_FOLLOWED, page.items.length));
  return { items, next: items.length < all.length ? (items.at(-1)?.id ?? null) : page.next };
}
