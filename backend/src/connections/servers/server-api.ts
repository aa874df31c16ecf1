import { z } from 'zod';
import { Problem } from '../../problem.js';
import type { Adapter } from '../adapter.js';
import type { Entry, MediaKind } from '../entry.js';

export interface Library {
  id: string;
  name: string;
  /** Unknown for a library that mixes both. */
  kind?: MediaKind;
  locations: string[];
}

/** A title as a server lists it, with the server's paths. */
export interface Item {
  id: string;
  facts: Omit<Entry, 'externalId' | 'root' | 'folder'>;
  /** A film's files, or a series' folders. */
  paths: string[];
}

export interface Change {
  libraryId: string;
  /** As the server sees it. */
  folder: string;
  itemId?: string;
}

/** What sets Plex apart from Jellyfin and Emby. The ids are the server's own. */
export interface ServerApi
  extends Pick<Adapter, 'streamedResolution'>, Required<Pick<Adapter, 'artwork'>> {
  describe(): Promise<string>;
  libraries(signal?: AbortSignal): Promise<Library[]>;
  /** Undefined stands for a record that cannot be understood. */
  items(library: Library, signal: AbortSignal): AsyncIterable<Item | undefined>;
  episodeFiles?(id: string, signal: AbortSignal): Promise<string[]>;
  refresh(changes: Change[], signal: AbortSignal): Promise<void>;
}

export const PAGE_SIZE = 200;
export const PAGE_TIMEOUT = 120_000;

/** Throws rather than end early, since a title that is not listed leaves the library. */
export async function* paged(
  read: (start: number) => Promise<{ records: unknown[]; total: number }>,
): AsyncGenerator<unknown> {
  let start = 0;
  let expected = 0;
  do {
    const { records, total } = await read(start);
    if (total < expected || (records.length === 0 && start < total)) {
      const message = `The list broke off after ${start} titles, so nothing was changed. Sync again.`;
      throw new Problem('unavailable', message, { code: 'bad-reply' });
    }
    yield* records;
    start += records.length;
    expected = total;
  } while (start < expected);
}

/** Outside ids from pairs such as `['Tmdb', '603']`, in any case. */
export function idsOf(pairs: [string, string][]): Pick<Entry, 'tmdbId' | 'tvdbId' | 'imdbId'> {
  const ids = new Map(pairs.map(([name, id]) => [name.toLowerCase(), id]));
  const whole = (name: string) => z.coerce.number().int().positive().safeParse(ids.get(name)).data;
  return { tmdbId: whole('tmdb'), tvdbId: whole('tvdb'), imdbId: ids.get('imdb') || undefined };
}
