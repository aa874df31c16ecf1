import type { Job } from '../api/types';
import type { Slot } from '../candidates/slot';
import { formatBytes, formatDuration, formatFacts } from '../ui/format';
import type { IconName } from '../ui/icon';
import type { Tone } from '../ui/tone';

// The scheduler carries any job's data, so the API's schema leaves these parts open.
interface Progress {
  stage?: string;
  percent?: number;
  bytesPerSecond?: number;
  speed?: number;
  secondsLeft?: number;
  message?: string;
  worker?: string;
}

type DownloadArgs = Slot & { mediaId: number };

interface Result {
  outcome: 'downloaded' | 'skipped' | 'no-match' | 'review';
  message: string;
}

export interface JobView {
  label: string;
  icon: IconName;
  tone: Tone;
  detail: string;
  /** What a running job is working on, such as the video's title. */
  subject?: string;
  percent?: number;
}

const STAGES: Record<string, string> = {
  waiting: 'Waiting its turn',
  searching: 'Searching',
  checking: 'Checking the video',
  offered: 'Waiting for a worker',
  fetching: 'Downloading',
  converting: 'Converting',
  sending: 'Sending to the server',
  verifying: 'Verifying',
  placing: 'Saving',
};

const OUTCOMES = {
  downloaded: { label: 'Downloaded', icon: 'done', tone: 'good' },
  skipped: { label: 'Skipped', icon: 'info', tone: 'muted' },
  'no-match': { label: 'No good video', icon: 'warning', tone: 'warning' },
  review: { label: 'Needs review', icon: 'review', tone: 'warning' },
  searched: { label: 'Searched', icon: 'search', tone: 'muted' },
} as const;

export function stageLabel(stage: string): string {
  return STAGES[stage] ?? 'Starting';
}

export function downloadArgs(job: Job): DownloadArgs | undefined {
  return job.queue === 'downloads' ? (job.args as DownloadArgs) : undefined;
}

export function describeJob(job: Job): JobView {
  switch (job.status) {
    case 'queued':
      return { label: 'Queued', icon: 'clock', tone: 'muted', detail: job.error ?? '' };
    case 'running':
      return describeProgress((job.progress ?? {}) as Progress);
    case 'completed': {
      const result = job.result as Result | null;
      const outcome = job.handler === 'search' ? 'searched' : (result?.outcome ?? 'skipped');
      return { ...OUTCOMES[outcome], detail: result?.message ?? '' };
    }
    case 'failed':
      return { label: 'Failed', icon: 'alert', tone: 'danger', detail: job.error ?? '' };
    case 'cancelled':
      return { label: 'Cancelled', icon: 'cancel', tone: 'muted', detail: '' };
  }
}

function describeProgress(progress: Progress): JobView {
  const { stage = '', bytesPerSecond, speed, secondsLeft, message: subject } = progress;
  const percent = progress.percent === undefined ? undefined : Math.round(progress.percent);
  const detail = formatFacts(
    percent !== undefined && `${percent}%`,
    bytesPerSecond && `${formatBytes(bytesPerSecond)}/s`,
    speed && `${speed.toFixed(1)}×`,
    secondsLeft && `${formatDuration(secondsLeft)} left`,
    progress.worker && `on ${progress.worker}`,
  );
  return {
    label: stageLabel(stage),
    icon: 'download',
    tone: 'info',
    detail,
    subject,
    percent,
  };
}
