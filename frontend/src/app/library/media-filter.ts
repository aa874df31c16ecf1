import type { MediaKind, MediaQuery, MediaSort, MediaStatus } from '../api/types';
import { textParameter } from '../ui/text-parameter';
import { STATUSES } from './media-status';

export const SORTS: Record<MediaSort, string> = {
  title: 'Title, A to Z',
  '-title': 'Title, Z to A',
  '-year': 'Newest first',
  year: 'Oldest first',
  '-added': 'Recently added',
  added: 'First added',
  '-rating': 'Best rated',
  rating: 'Worst rated',
  '-runtime': 'Longest first',
  runtime: 'Shortest first',
  '-files': 'Most trailers',
  files: 'Fewest trailers',
  '-size': 'Largest trailers',
  size: 'Smallest trailers',
  status: 'Status',
  '-status': 'Status, reversed',
  '-monitored': 'Monitored first',
  monitored: 'Monitored last',
  folder: 'Folder, A to Z',
  '-folder': 'Folder, Z to A',
};

type Given = Partial<Record<'q' | 'status' | 'monitored' | 'sort' | 'view', unknown>>;

/** The filter in a page's address. A value that the server would refuse is left out. */
export function readFilter(
  kind: MediaKind,
  { q, status, monitored, sort, view }: Given,
): MediaQuery {
  return {
    kind,
    q: textParameter(q),
    status: oneOf<MediaStatus>(STATUSES, status),
    monitored: monitored === 'true' ? monitored : undefined,
    sort: oneOf<MediaSort>(SORTS, sort) ?? 'title',
    view: typeof view === 'string' && /^[1-9]\d{0,14}$/.test(view) ? Number(view) : undefined,
  };
}

function oneOf<Key extends string>(options: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(options) as Key[]).find((key) => key === value);
}
