import type { HistoryEvent } from '../api/types';
import type { IconName } from '../ui/icon';
import type { Tone } from '../ui/tone';

type Look = { label: string; icon: IconName; tone: Tone };

export const CHANGES: Record<HistoryEvent['change'], Look> = {
  added: { label: 'Added', icon: 'add', tone: 'info' },
  removed: { label: 'Removed', icon: 'cancel', tone: 'muted' },
  monitoring: { label: 'Monitoring changed', icon: 'hidden', tone: 'muted' },
  downloaded: { label: 'Downloaded', icon: 'download', tone: 'good' },
  failed: { label: 'Download failed', icon: 'alert', tone: 'danger' },
  review: { label: 'Sent for review', icon: 'review', tone: 'warning' },
  'no-match': { label: 'No video matched', icon: 'search', tone: 'warning' },
  found: { label: 'File found', icon: 'folder', tone: 'good' },
  lost: { label: 'File lost', icon: 'unknown', tone: 'warning' },
  renamed: { label: 'File renamed', icon: 'edit', tone: 'info' },
  trimmed: { label: 'File trimmed', icon: 'trim', tone: 'info' },
  recycled: { label: 'File recycled', icon: 'delete', tone: 'muted' },
  restored: { label: 'File restored', icon: 'restore', tone: 'good' },
  pinned: { label: 'Pin changed', icon: 'check', tone: 'info' },
  blocked: { label: 'Video blocked', icon: 'block', tone: 'muted' },
};

export const ACTORS: Record<HistoryEvent['actor'], string> = {
  user: 'A user',
  'api-key': 'The API key',
  webhook: 'A webhook',
  task: 'A task',
};
