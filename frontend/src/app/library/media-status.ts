import type { MediaStatus } from '../api/types';
import type { IconName } from '../ui/icon';
import type { Tone } from '../ui/tone';

export const STATUSES: Record<MediaStatus, { label: string; icon: IconName; tone: Tone }> = {
  downloaded: { label: 'Has trailer', icon: 'check', tone: 'good' },
  streamed: { label: 'Left to Plex', icon: 'skip', tone: 'info' },
  downloading: { label: 'Downloading', icon: 'download', tone: 'info' },
  missing: { label: 'Missing', icon: 'clock', tone: 'warning' },
  review: { label: 'Needs review', icon: 'review', tone: 'warning' },
  failed: { label: 'No video yet', icon: 'alert', tone: 'danger' },
  waiting: { label: 'Waiting', icon: 'waiting', tone: 'muted' },
  unknown: { label: 'Unreachable', icon: 'unknown', tone: 'danger' },
  unmonitored: { label: 'Unmonitored', icon: 'hidden', tone: 'muted' },
};
