import type { paths } from '../api/schema.generated';

export type HistoryEvents =
  paths['/api/v1/history']['get']['responses'][200]['content']['application/json'];
type HistoryEvent = HistoryEvents['items'][number];

export const CHANGES: Record<HistoryEvent['change'], string> = {
  added: 'Added',
  removed: 'Removed',
  monitoring: 'Monitoring changed',
  downloaded: 'Downloaded',
  failed: 'Download failed',
  review: 'Sent for review',
  'no-match': 'No video matched',
  found: 'File found',
  lost: 'File lost',
  renamed: 'File renamed',
  trimmed: 'File trimmed',
  recycled: 'File recycled',
  restored: 'File restored',
  pinned: 'Pin changed',
  blocked: 'Video blocked',
};

export const ACTORS: Record<HistoryEvent['actor'], string> = {
  user: 'A user',
  'api-key': 'The API key',
  webhook: 'A webhook',
  task: 'A task',
};
