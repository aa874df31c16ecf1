import type { Settings } from '../config/settings.js';
import type { Events } from '../events.js';
import type { Job, JobContext, JobType, Scheduler } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import type { AttemptRepository, Slot } from './attempts.js';
import type { Download, DownloadResult } from './download-job.js';
import { DOWNLOAD_QUEUE } from './site-block.js';
import type { Wanted } from './wanted.js';
import type { WorkFolder } from './work-folder.js';

interface Parts {
  scheduler: Scheduler;
  events: Events;
  settings: Settings;
  tools: Tools;
  wanted: Wanted;
  attempts: AttemptRepository;
  download: Download;
  workFolder: WorkFolder;
}

export const PRIORITY = { backlog: 0, fresh: 10, requested: 20 };

/** A handful of changed titles is news, such as an import, and goes ahead of a backlog. */
const MAX_FRESH = 20;

/** Turns what is wanted into jobs: one for each slot, however often it is asked for. */
export class DownloadQueue {
  /** The titles that are being downloaded right now. */
  readonly active = new Set<number>();
  private readonly jobs: JobType<Slot>;

  constructor(private readonly parts: Parts) {
    const { scheduler, events, attempts } = parts;
    this.jobs = scheduler.define<Slot>('download', (slot, context) => this.run(slot, context), {
      queue: DOWNLOAD_QUEUE,
      timeout: '12h',
    });
    scheduler.define('download-missing', async () => {
      await parts.tools.require();
      return { queued: await this.queueDue() };
    });

    events.on('media:changed', async ({ ids }) => {
      await this.queueDue(ids, ids.length <= MAX_FRESH ? PRIORITY.fresh : PRIORITY.backlog);
    });
    scheduler.on('job:cancelled', async (job) => {
      if (job.queue === DOWNLOAD_QUEUE) await attempts.cancelled(job.args as Slot);
    });
  }

  /** Returns how many jobs are new. */
  async queueDue(mediaIds?: number[], priority = PRIORITY.backlog): Promise<number> {
    const { settings, wanted, tools } = this.parts;
    if (!settings.current.downloadsEnabled) return 0;
    const due = await wanted.due(mediaIds);
    if (due.length === 0 || (await tools.problems()).length > 0) return 0;
    return this.jobs.enqueueMany(
      due.map(({ slot, label }) => ({ args: slot, key: keyOf(slot), label, priority })),
    );
  }

  add(slot: Slot, label: string, priority: number): Promise<Job> {
    return this.jobs.enqueue(slot, { key: keyOf(slot), label, priority });
  }

  find(slot: Slot): Promise<Job | undefined> {
    return this.parts.scheduler.findJob(keyOf(slot));
  }

  private async run(slot: Slot, { signal, progress }: JobContext): Promise<DownloadResult> {
    const { events, download, workFolder } = this.parts;
    const { mediaId } = slot;
    this.active.add(mediaId);
    try {
      await events.emit('download:changed', { mediaId });
      return await workFolder.lend((folder) =>
        download.run(slot, { signal, workFolder: folder, report: progress }),
      );
    } finally {
      this.active.delete(mediaId);
      await events.emit('download:changed', { mediaId });
    }
  }
}

function keyOf({ mediaId, profileId }: Slot): string {
  return `download:${mediaId}:${profileId}`;
}
