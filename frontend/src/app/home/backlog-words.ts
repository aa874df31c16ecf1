import type { Backlog } from '../api/types';
import { formatCount, formatInstant } from '../ui/format';

interface Hold {
  reason: string;
  remedy: { label: string; link: string };
}

export const HOLDS: Record<NonNullable<Backlog['heldBy']>, Hold> = {
  wizard: {
    reason: 'The set-up guide is not finished.',
    remedy: { label: 'Continue the guide', link: '/welcome' },
  },
  tools: {
    reason: 'A tool that downloads need is missing.',
    remedy: { label: 'Open Health', link: '/health' },
  },
  'preview-mode': {
    reason: 'Preview mode is on, so only what you ask for is fetched.',
    remedy: { label: 'Download settings', link: '/settings/downloads' },
  },
  user: {
    reason: 'You have paused downloads.',
    remedy: { label: 'Resume in the queue', link: '/queue' },
  },
  workers: {
    reason: 'No worker can take downloads at present.',
    remedy: { label: 'Open Health', link: '/health' },
  },
  site: {
    reason: 'Downloads wait for the video site.',
    remedy: { label: 'See why', link: '/health' },
  },
  'quiet-hours': {
    reason: 'It is quiet hours.',
    remedy: { label: 'Download settings', link: '/settings/downloads' },
  },
};

/** An estimate, in words that claim no more precision than it has. */
export function roughly(seconds: number): string {
  const [minutes, hours] = [Math.round(seconds / 60), Math.round(seconds / 3600)];
  if (seconds < 60) return 'under a minute';
  if (minutes < 90) return `about ${formatCount(minutes, 'minute')}`;
  return hours < 48 ? `about ${hours} hours` : `about ${Math.round(hours / 24)} days`;
}

export function describeEnd({ endsAt, seconds, heldBy }: Backlog): string {
  if (!endsAt) return `Once started, that takes ${roughly(seconds)}.`;
  const isSoon = !heldBy && Date.parse(endsAt) - Date.now() < 3_600_000;
  return isSoon ? `Done in ${roughly(seconds)}.` : `Done around ${formatInstant(endsAt)}.`;
}
