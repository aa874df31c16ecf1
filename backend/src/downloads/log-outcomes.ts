import type { Logger } from '../log.js';
import type { Scheduler } from '../scheduler/index.js';
import type { DownloadResult } from './download-job.js';
import { DOWNLOAD_QUEUE } from './queue-name.js';

export function logOutcomes(scheduler: Scheduler, log: Logger): void {
  scheduler.on('job:completed', ({ id: jobId, queue, label, result }) => {
    if (queue !== DOWNLOAD_QUEUE) return;
    const { outcome, message } = result as DownloadResult;
    if (outcome === 'downloaded') log.info({ jobId }, `${label}: saved ${message}`);
    else log[outcome === 'skipped' ? 'debug' : 'info']({ jobId }, `${label}: ${message}`);
  });
}
