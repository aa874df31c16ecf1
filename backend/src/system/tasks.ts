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
