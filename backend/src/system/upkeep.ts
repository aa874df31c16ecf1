import type { Settings } from '../config/settings.js';
import type { DownloadResult } from '../downloads/download-job.js';
import type { DownloadQueue } from '../downloads/queue.js';
import { watchQuietHours } from '../downloads/site/quiet-hours.js';
import { DOWNLOAD_QUEUE } from '../downloads/site/site-block.js';
import type { Events } from '../events.js';
import type { IndexPages } from '../http/index-pages.js';
import type { Logger } from '../log.js';
import type { Scheduler } from '../scheduler/index.js';

const TASKS = [
  { id: 'sync', name: 'Sync connections', schedule: { every: '15m' } },
  { id: 'scan', name: 'Scan library folders', schedule: { every: '1h' } },
  { id: 'download-missing', name: 'Download missing trailers', schedule: { every: '1h' } },
  { id: 'clean-up', name: 'Clean up', schedule: { every: '1d' } },
  { id: 'check-files', name: 'Check trailer files', schedule: { every: '1w' } },
  { id: 'update-ytdlp', name: 'Update yt-dlp', schedule: { every: '1d' } },
  { id: 'check-health', name: 'Check health', schedule: { every: '15m' } },
  { id: 'backup', name: 'Back up', schedule: { every: '1d' } },
] as const;

export async function declareTasks(scheduler: Scheduler): Promise<void> {
  for (const task of TASKS) await scheduler.schedule({ ...task, handler: task.id });
}

interface Parts {
  settings: Settings;
  events: Events;
  queue: DownloadQueue;
  pages: IndexPages;
  log: Logger;
}

/** Applies changed settings, from the UI or from `.env`, without a restart. */
export function followSettings({ settings, events, queue, pages, log }: Parts): () => void {
  const report = (err: unknown): void => log.error({ err }, 'A changed setting was not applied');
  const apply = async (): Promise<void> => {
    log.level = settings.current.logLevel;
    pages.write();
    await events.emit('system:changed');
    // Leaving preview mode or quiet hours, or naming a missing tool, can make trailers due.
    await queue.queueDue();
  };
  const onChange = (): void => void apply().catch(report);
  settings.onChange(onChange);
  const watches = [settings.watch(report), watchQuietHours(settings, onChange)];
  return () => watches.forEach((stop) => stop());
}

export function logJobs(scheduler: Scheduler, log: Logger): void {
  scheduler.on('job:completed', ({ id: jobId, queue, label, result }) => {
    if (queue !== DOWNLOAD_QUEUE) return;
    const { outcome, message } = result as DownloadResult;
    if (outcome === 'downloaded') log.info({ jobId }, `${label}: saved ${message}`);
    else log[outcome === 'skipped' ? 'debug' : 'info']({ jobId }, `${label}: ${message}`);
  });
}
