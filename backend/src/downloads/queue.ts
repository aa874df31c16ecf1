import type { Settings } from '../config/settings.js';
import { inBatches } from '../db/batches.js';
import type { Events } from '../events.js';
import { actingAs, currentActor, type Actor } from '../history/actor.js';
import type { Job, JobContext, JobType, Scheduler } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import { Turns } from '../turns.js';
import type { Wizard } from '../wizard/wizard.js';
import { FAULTS, type AttemptRepository } from './attempts.js';
import type { Download, DownloadResult } from './download-job.js';
import type { Step } from './progress.js';
import { DOWNLOAD_QUEUE } from './queue-name.js';
import { quietUntil } from './site/quiet-hours.js';
import { isMainTrailer, keyOf, type Slot } from './slot.js';
import type { Due, Wanted } from './wanted.js';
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
  wizard: Wizard;
}

/** History credits a download to whoever caused its job. Without `askedBy`, a task did. */
type DownloadArgs = Slot & { askedBy?: Actor };

const PRIORITY = { backlog: 0, fresh: 10, requested: 20 };

/** A handful of changed titles is news, such as an import, and goes ahead of a backlog. */
const MAX_FRESH = 20;

/** Turns what is wanted into jobs: one for each slot, however often it is asked for. */
export class DownloadQueue {
  private readonly turns = new Turns<number>();
  private readonly downloads: JobType<DownloadArgs>;
  private readonly searches: JobType<Slot & { query: string }>;

  constructor(private readonly parts: Parts) {
    const { scheduler, events, attempts, download } = parts;
    const options = { queue: DOWNLOAD_QUEUE, timeout: '12h' } as const;
    this.downloads = scheduler.define(
      'download',
      async ({ askedBy, ...slot }, context) => {
        const run = (step: Step) =>
          actingAs(askedBy ?? currentActor(), () => download.run(slot, step));
        return (await this.putOff(slot)) ?? this.inTurn(slot, context, run);
      },
      options,
    );
    this.searches = scheduler.define(
      'search',
      ({ query, ...slot }, context) =>
        this.inTurn(slot, context, (step) => download.search(slot, query, step)),
      options,
    );
    scheduler.define('download-missing', async () => {
      await parts.tools.require();
      return { queued: await this.queueDue() };
    });

    events.on('media:changed', async ({ ids }) => {
      await this.queueDue(ids, ids.length <= MAX_FRESH ? PRIORITY.fresh : PRIORITY.backlog);
    });
    events.on('profile:changed', async ({ id, picksDifferently }) => {
      // Its options, its format or its folder may be what failed, and may now be mended.
      for (const cause of FAULTS) await attempts.endWaits({ profileId: id, cause });
      if (picksDifferently) await parts.wanted.reconsider(id);
      await this.queueDue();
    });
    scheduler.on('job:cancelled', async (job) => {
      if (job.handler !== 'download') return;
      const slot = slotOf(job);
      await attempts.cancelled(slot);
      await events.emit('download:changed', { mediaId: slot.mediaId });
    });
    // Only a request or a retry is queued singly. A retry must end the rest that follows a failure.
    scheduler.on('job:queued', async (job) => {
      if (job.handler === 'download') await attempts.setRequested(slotOf(job), true);
    });
  }

  /** The titles that are being worked on right now. */
  get active(): Iterable<number> {
    return this.turns.busy;
  }

  /** Returns how many jobs are new. */
  async queueDue(mediaIds?: number[], priority = PRIORITY.backlog): Promise<number> {
    const { settings, wanted } = this.parts;
    if (!settings.current.downloadsEnabled || quietUntil(settings.current)) return 0;
    if (await this.parts.wizard.step()) return 0;
    let queued = 0;
    let toolsWork: boolean | undefined;
    await inBatches(mediaIds ?? (await wanted.titles()), async (ids) => {
      const due = toolsWork === false ? [] : await wanted.due(ids);
      if (due.length === 0) return;
      toolsWork ??= (await this.parts.tools.problems()).length === 0;
      if (toolsWork) queued += await this.enqueue(due, priority);
    });
    return queued;
  }

  /** For when a fault may have been mended: the titles that a disk held back wait no longer. */
  async carryOn(): Promise<void> {
    await this.parts.attempts.endWaits({ cause: 'storage' });
    await this.queueDue();
  }

  private enqueue(due: Due[], priority: number): Promise<number> {
    return this.downloads.enqueueMany(
      due.map(({ slot, label }) => ({
        ...{ args: argsFor(slot), key: keyOf(slot), label },
        // Every title gets its trailer before any gets its extras.
        priority: isMainTrailer(slot) ? priority : priority - 1,
      })),
    );
  }

  /** Goes ahead of everything automatic. */
  async request(slot: Slot, label: string): Promise<Job> {
    await this.parts.attempts.setRequested(slot, true);
    return this.downloads.enqueue(argsFor(slot), {
      key: keyOf(slot),
      label,
      priority: PRIORITY.requested,
      replaceArgs: true,
    });
  }

  search(slot: Slot, label: string, query: string): Promise<Job> {
    return this.searches.enqueue({ ...slot, query }, { label, priority: PRIORITY.requested });
  }

  find(slot: Slot): Promise<Job | undefined> {
    return this.parts.scheduler.findJob(keyOf(slot));
  }

  /** Ends a running download, which has already chosen its video. */
  async interrupt(slot: Slot): Promise<boolean> {
    const job = await this.find(slot);
    if (job?.status !== 'running') return false;
    // It may finish by itself just now.
    await this.parts.scheduler.cancelJob(job.id).catch(() => undefined);
    return true;
  }

  /** The slot stays wanted, so it is queued again when the quiet hours end. */
  private async putOff(slot: Slot): Promise<DownloadResult | undefined> {
    const until = quietUntil(this.parts.settings.current);
    if (!until || (await this.parts.attempts.get(slot)).requested) return undefined;
    return { outcome: 'skipped', message: `It waits for quiet hours to end at ${until}.` };
  }

  /** One title's jobs take turns, so that two of them never store the same video. */
  private async inTurn(
    { mediaId }: Slot,
    { signal, progress }: JobContext,
    work: (step: Step) => Promise<DownloadResult>,
  ): Promise<DownloadResult> {
    const { events, workFolder } = this.parts;
    const run = (): Promise<DownloadResult> => {
      signal.throwIfAborted();
      return workFolder.lend((folder) => work({ signal, workFolder: folder, report: progress }));
    };
    const announce = (): Promise<void> => events.emit('download:changed', { mediaId });
    const turn = this.turns.take(mediaId, run);
    try {
      return (await Promise.all([turn, announce()]))[0];
    } finally {
      await announce();
    }
  }
}

function slotOf(job: Job): Slot {
  const { askedBy, ...slot } = job.args as DownloadArgs;
  return slot;
}

function argsFor(slot: Slot): DownloadArgs {
  const askedBy = currentActor();
  return askedBy.actor === 'task' ? slot : { ...slot, askedBy };
}
