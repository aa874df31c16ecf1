import type { MediaKind, MediaQuery, MediaSort, MediaStatus } from '../api/types';
import { STATUSES } from './media-status';

export const SORTS: Partial<Record<MediaSort, string>> = {
  title: 'Title, A to Z',
  '-title': 'Title, Z to A',
  '-year': 'Newest first',
  year: 'Oldest first',
  '-added': 'Recently added',
  added: 'First added',
};

export const LONGEST_SEARCH = 200;

/** The filter in a page's address. A value that the server would refuse is left out. */
export function readFilter(
  kind: MediaKind,
  { q, status, sort, view }: Partial<Record<'q' | 'status' | 'sort' | 'view', unknown>>,
): MediaQuery {
  return {
    kind,
    q: (typeof q === 'string' && q.trim().slice(0, LONGEST_SEARCH)) || undefined,
    status: oneOf<MediaStatus>(STATUSES, status),
    sort: oneOf<MediaSort>(SORTS, sort) ?? 'title',
    view: typeof view === 'string' && /^[1-9]\d{0,14}$/.test(view) ? Number(view) : undefined,
  };
}

function oneOf<Key extends string>(
  options: Partial<Record<Key, unknown>>,
  value: unknown,
): Key | undefined {
  return (Object.keys(options) as Key[]).find((key) => key === value);
}
