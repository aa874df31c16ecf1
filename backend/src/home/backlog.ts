import type { Settings } from '../config/settings.js';
import type { DownloadResult } from '../downloads/download-job.js';
import { DOWNLOAD_QUEUE } from '../downloads/queue-name.js';
import type { QueuePause } from '../downloads/queue-pause.js';
import type { Pacer } from '../downloads/site/pacer.js';
import { quietUntil } from '../downloads/site/quiet-hours.js';
import type { SiteBlock } from '../downloads/site/site-block.js';
import type { Wanted } from '../downloads/wanted.js';
import type { Scheduler } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import type { Wizard } from '../wizard/wizard.js';
import { finishTime } from './finish-time.js';
import type { BacklogView } from './schemas.js';

interface Parts {
  settings: Settings;
  scheduler: Scheduler;
  tools: Tools;
  siteBlock: SiteBlock;
  pacer: Pacer;
  queuePause: QueuePause;
  wanted: Wanted;
  wizard: Wizard;
  workers?: { hold: string | null; concurrency: number };
}

const DOWNLOADS = { queue: DOWNLOAD_QUEUE, handler: 'download' };
const TIMED_JOBS = 30;
/** A guess at one download, until some have been timed. */
const UNTIMED_JOB = 15_000;

/** How much is left to fetch, and when that will be done. */
export async function readBacklog(parts: Parts): Promise<BacklogView> {
  const { settings, scheduler, siteBlock, pacer, wanted } = parts;
  const heldBy = await holdOn(parts);
  const active = await scheduler.listJobs({
    ...DOWNLOADS,
    status: ['queued', 'running'],
    limit: 1,
  });
  // Most holds keep what is due out of the queue.
  const count = Math.max(active.total, heldBy ? await wanted.countDue() : 0);

  const timed = await meanJobTime(scheduler);
  const atOnce = parts.workers?.concurrency ?? settings.current.encodeConcurrency + 1;
  const rounds = Math.ceil(count / atOnce);
  const work = Math.max(count * pacer.meanPause, rounds * (timed ?? UNTIMED_JOB));

  const start = siteBlock.pause ? Date.parse(siteBlock.pause.until) : Date.now();
  const endsByItself = heldBy === null || heldBy === 'site' || heldBy === 'quiet-hours';
  const end = count > 0 && endsByItself ? finishTime(start, work, settings.current) : Infinity;
  return {
    ...{ count, heldBy, seconds: Math.ceil(work / 1000), measured: timed !== undefined },
    endsAt: Number.isFinite(end) ? new Date(end).toISOString() : null,
  };
}

/** Those that need a person come first. */
async function holdOn(parts: Parts): Promise<BacklogView['heldBy']> {
  const { settings, tools, queuePause, siteBlock, wizard } = parts;
  if (await wizard.step()) return 'wizard';
  if ((await tools.problems()).length > 0) return 'tools';
  if (!settings.current.downloadsEnabled) return 'preview-mode';
  if (queuePause.isOn) return 'user';
  if (parts.workers?.hold) return 'workers';
  if (siteBlock.pause) return 'site';
  return quietUntil(settings.current) ? 'quiet-hours' : null;
}

/** Of the latest jobs that went to the site. It includes their waits for a turn. */
async function meanJobTime(scheduler: Scheduler): Promise<number | undefined> {
  const { items } = await scheduler.listJobs({
    ...DOWNLOADS,
    status: ['completed'],
    limit: TIMED_JOBS,
  });
  const times = items
    .filter(({ result }) => (result as DownloadResult).outcome !== 'skipped')
    .map(({ startedAt, finishedAt }) => Number(finishedAt) - Number(startedAt));
  return times.length > 0 ? times.reduce((sum, time) => sum + time) / times.length : undefined;
}
