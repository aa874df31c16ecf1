import { open } from 'node:fs/promises';
import { Problem } from '../problem.js';
import { matches, toEntry, type LogEntry, type LogFilter, type Place } from './entry.js';
import type { LogFiles } from './log-files.js';

const CHUNK = 64 * 1024;
const NEWLINE = 0x0a;

export interface LogQuery extends LogFilter {
  limit: number;
  /** Only lines before this place. */
  cursor?: Place;
}

/** Newest first, reading no further back than the page needs. */
export async function readLog(
  files: LogFiles,
  query: LogQuery,
): Promise<{ items: LogEntry[]; next: string | null }> {
  const items: LogEntry[] = [];
  // A job's lines are few among many, and looking for text costs far less than parsing.
  const mark = query.jobId ? `"jobId":${JSON.stringify(query.jobId)}` : '';
  try {
    for await (const { line, ...place } of linesBefore(files, query.cursor)) {
      const entry = line.includes(mark) ? toEntry(line, place) : undefined;
      if (!entry || !matches(entry, query)) continue;
      if (items.length === query.limit) return { items, next: items.at(-1)?.id ?? null };
      items.push(entry);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // Nothing has been logged yet, or the oldest file has just been rotated away.
    if (code !== 'ENOENT') throw new Problem('unavailable', `The log cannot be read: ${message}`);
  }
  return { items, next: null };
}

async function* linesBefore(
  files: LogFiles,
  cursor?: Place,
): AsyncGenerator<Place & { line: string }> {
  for (const file of files.numbers()) {
    if (cursor && file > cursor.file) continue;
    const handle = await open(files.pathOf(file));
    try {
      const { size } = await handle.stat();
      let start = file === cursor?.file ? Math.min(size, cursor.offset) : size;
      let unread = Buffer.alloc(0);
      while (start > 0) {
        const chunk = Buffer.alloc(Math.min(CHUNK, start));
        start -= chunk.length;
        await handle.read(chunk, 0, chunk.length, start);
        unread = Buffer.concat([chunk, unread]);
        for (let at; (at = unread.lastIndexOf(NEWLINE)) >= 0; unread = unread.subarray(0, at)) {
          yield { file, offset: start + at + 1, line: unread.toString('utf8', at + 1) };
        }
      }
      yield { file, offset: 0, line: unread.toString() };
    } finally {
      await handle.close();
    }
  }
}
