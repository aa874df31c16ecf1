import { setImmediate } from 'node:timers/promises';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { mediaAmong } from '../db/ids.js';
import { actingAs, currentActor } from '../history/actor.js';
import type { Catalogue } from '../library/catalogue.js';
import { Problem } from '../problem.js';
import type { ProfileRepository } from '../profiles/repository.js';
import type { JobContext, JobType, Scheduler } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import type { Batch, BatchRequest, Holdings, Plan, Selection } from './schemas.js';
import { Steps, type StepParts } from './steps.js';

interface Parts extends StepParts {
  scheduler: Scheduler;
  tools: Tools;
  catalogue: Catalogue;
  profiles: ProfileRepository;
}

const LABELS: Record<Plan['action'], string> = {
  monitor: 'Monitor titles',
  unmonitor: 'Unmonitor titles',
  download: 'Queue downloads',
  remove: 'Remove trailers',
  undo: 'Undo a batch',
};

/** SQLite blocks the event loop while it works, so requests get a turn after this many titles. */
const TITLES_AT_ONCE = 250;

const keyOf = (id: number): string => `batch:${id}`;

/** One action on many titles, as a job that can be followed, stopped and undone. */
export class BatchActions {
  private readonly steps: Steps;
  private readonly jobs: JobType<{ id: number }>;

  constructor(private readonly parts: Parts) {
    this.steps = new Steps(parts);
    this.jobs = parts.scheduler.define('batch', ({ id }, context) => this.run(id, context));
  }

  async start({ selection, ...plan }: BatchRequest): Promise<Batch> {
    const { batches, profiles, tools } = this.parts;
    if (plan.action === 'download') {
      await profiles.get(plan.profileId);
      await tools.require();
    }
    return this.enqueue(await batches.add(plan, currentActor(), await this.testOf(selection)));
  }

  async undo(id: number): Promise<Batch> {
    const { status, canUndo } = await this.report(id);
    if (status === 'running')
      throw new Problem('conflict', 'The batch is still running. Stop it, or wait for its end.');
    if (!canUndo) throw new Problem('conflict', 'The batch changed nothing that can be undone.');
    return this.enqueue(await this.parts.batches.addUndo(id, currentActor()));
  }

  async report(id: number): Promise<Batch> {
    const { batches, scheduler } = this.parts;
    const { action } = (await batches.get(id)).plan;
    // The job first: if it has ended by then, the counts are final.
    const job = await scheduler.findJob(keyOf(id));
    const { changed, ...counts } = await batches.counts(id);
    const isFinished = counts.done + counts.skipped === counts.total;
    const status = isFinished ? 'finished' : job ? 'running' : 'stopped';
    return {
      ...{ id, jobId: job?.id ?? null, action, status, ...counts },
      reasons: await batches.reasons(id),
      canUndo: status !== 'running' && action !== 'undo' && changed > 0,
    };
  }

  async holdings(selection: Selection): Promise<Holdings> {
    const { batches, settings } = this.parts;
    const { recycleDays } = settings.current;
    return { ...(await batches.holdings(await this.testOf(selection))), recycleDays };
  }

  private async enqueue(id: number): Promise<Batch> {
    const { plan } = await this.parts.batches.get(id);
    await this.jobs.enqueue({ id }, { key: keyOf(id), label: LABELS[plan.action] });
    return this.report(id);
  }

  private async run(id: number, { signal, progress }: JobContext) {
    const { batches } = this.parts;
    const { plan, who } = await batches.get(id);
    const start = await batches.counts(id);
    let settled = start.done + start.skipped;
    const reach = (count: number) => progress({ percent: (100 * (settled = count)) / start.total });
    const advance = () => reach(settled + 1);
    let items = await batches.pending(id, 0, TITLES_AT_ONCE);
    while (items.length > 0) {
      signal.throwIfAborted();
      const end = settled + items.length;
      await actingAs(who, () => this.steps.take(plan, items, { signal, advance }));
      reach(end);
      await setImmediate();
      items = await batches.pending(id, items.at(-1)?.mediaId ?? 0, TITLES_AT_ONCE);
    }
    const { done, skipped } = await batches.counts(id);
    return { done, skipped };
  }

  private async testOf(selection: Selection): Promise<RawBuilder<SqlBool>> {
    if ('ids' in selection) return mediaAmong(selection.ids);
    const matches = await this.parts.catalogue.matching(selection.filter);
    return sql`${mediaAmong(matches)} and not ${mediaAmong(selection.except ?? [])}`;
  }
}
