import { randomUUID } from 'node:crypto';
import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import type { Prepared, Preparer } from '../../downloads/convert/converter.js';
import { probe, verifyLength } from '../../downloads/convert/probe.js';
import type { DownloadProgress, Step } from '../../downloads/progress.js';
import type { Cookies } from '../../downloads/site/cookies.js';
import type { Pacer } from '../../downloads/site/pacer.js';
import type { SiteBlock } from '../../downloads/site/site-block.js';
import { sizeCap } from '../../downloads/site/size-cap.js';
import type { Video } from '../../downloads/site/ytdlp-output.js';
import { NO_STREAMS, readCookies } from '../../downloads/site/ytdlp.js';
import { StorageProblem } from '../../files/storage-problem.js';
import type { Logger } from '../../log.js';
import { currentJobId } from '../../logs/job-context.js';
import { DeadVideoError, VideoError } from '../../picking/video-source.js';
import { Problem } from '../../problem.js';
import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import { WorkerLostError } from '../../scheduler/executors/bullmq/executor.js';
import type { Executor, Progress } from '../../scheduler/index.js';
import type { Tools } from '../../system/tools.js';
import { HOUR } from '../../time.js';
import { outcomeSchema, type Ending, type Order, type Outcome } from '../order.js';
import type { Uploads } from './uploads.js';

export interface RemoteParts {
  settings: Settings;
  tools: Tools;
  log: Logger;
  cookies: Cookies;
  pacer: Pacer;
  siteBlock: SiteBlock;
}

interface Wish {
  video: Video;
  profile: ConversionSettings;
  step: Step;
  /** Where the worker's file goes. */
  file: string;
}

const FILL_ORDER = {
  module: new URL('../worker/orders.js', import.meta.url).href,
  export: 'fill',
};

/** A video that exhausts a worker's memory must not bring the workers down for ever. */
const MOST_LOSSES = 3;

/** Does what the Converter does, on a worker. */
export class RemoteConverter implements Preparer {
  /** Until then workers ask the site themselves, since that has lately cured a refusal. */
  private extractUntil = 0;

  constructor(private readonly parts: RemoteParts & { executor: Executor; uploads: Uploads }) {}

  async prepare(
    video: Video,
    { profile, step }: Pick<Wish, 'profile' | 'step'>,
  ): Promise<Prepared> {
    const file = join(step.workFolder, `${randomUUID()}.${profile.container}`);
    const wish = { video, profile, step, file };
    try {
      const { ending, worker } = await this.obtain(wish);
      if (ending.kind !== 'sent') throw await this.errorFor(ending, worker);
      return await this.verify(wish, ending);
    } catch (error) {
      await rm(file, { force: true });
      throw error;
    }
  }

  /** YouTube serves a stream only to the address that asked for it, which a far worker lacks. */
  private async obtain(wish: Wish): Promise<Outcome> {
    if (Date.now() < this.extractUntil) return this.persist(wish, true);
    const first = await this.persist(wish, false);
    if (first.ending.kind !== 'refused') return first;
    const second = await this.persist(wish, true);
    if (second.ending.kind === 'sent') this.extractUntil = Date.now() + HOUR;
    return second;
  }

  /** Passes the video on to another worker whenever one is lost. */
  private async persist(wish: Wish, extract: boolean): Promise<Outcome> {
    for (let attempt = 1, losses = 0; ; attempt++) {
      try {
        return await this.attempt(wish, extract, attempt);
      } catch (error) {
        if (!(error instanceof WorkerLostError)) throw error;
        if (error.how === 'silent' && ++losses === MOST_LOSSES)
          throw new VideoError(`Its worker fell silent ${losses} times. Is it short of memory?`);
        this.parts.log.warn(`${error.message} “${wish.video.facts.title}” goes to another.`);
      }
    }
  }

  private async attempt(wish: Wish, extract: boolean, attempt: number): Promise<Outcome> {
    const { executor, uploads, settings, pacer, siteBlock, log } = this.parts;
    const { video, profile, step, file } = wish;
    if (extract) {
      step.report({ stage: 'waiting' });
      await pacer.turn(step.signal);
    }
    step.report({ stage: 'offered', message: video.facts.title });
    const cookies = await readCookies(this.parts);
    const rateLimit = settings.current.downloadRateLimit;
    const cap = sizeCap(video.facts.duration, profile.maxResolution);
    const jobId = currentJobId() ?? '';

    const result = await uploads.expect(file, cap, (upload, failed) => {
      const order: Order = { upload, video, profile, cookies, rateLimit, extract };
      return executor.run(FILL_ORDER, order, {
        ...{ jobId, attempt, logger: log.child({ jobId }) },
        signal: AbortSignal.any([step.signal, failed]),
        progress: (progress: Progress) => step.report(progress as DownloadProgress),
      });
    });
    const outcome = outcomeSchema.parse(result);
    if (outcome.served) siteBlock.noteServed();
    if (outcome.staleCookies && cookies) await this.parts.cookies.markStale(cookies);
    return outcome;
  }

  private async errorFor(ending: Exclude<Ending, { kind: 'sent' }>, worker: string) {
    const { siteBlock } = this.parts;
    const named = `On the worker ${worker}: ${ending.message}`;
    switch (ending.kind) {
      case 'dead':
        return new DeadVideoError(ending.message);
      case 'bad-video':
        return new VideoError(ending.message, ending.permanent);
      case 'refused':
        return new VideoError(ending.message);
      case 'blocked':
        return siteBlock.begin(ending.cause, named);
      case 'no-streams':
        return (await siteBlock.suspectSetUp(ending.request, named)) ?? new VideoError(NO_STREAMS);
      case 'storage':
        return new StorageProblem(named);
      case 'failed':
        return new Problem('unavailable', named);
    }
  }

  private async verify(wish: Wish, sent: Extract<Ending, { kind: 'sent' }>): Promise<Prepared> {
    const { video, profile, step, file } = wish;
    step.report({ stage: 'verifying' });
    if ((await stat(file)).size !== sent.bytes)
      throw new VideoError('Only a part of it arrived from the worker.');
    const found = await probe(this.parts.tools.program('ffprobe'), file, step.signal);
    // Only the worker knows how much it was right to cut.
    const mayBeCut = profile.sponsorBlock || profile.trimSilence;
    verifyLength(found, (!mayBeCut && video.facts.duration) || sent.seconds);
    return { file, probe: found };
  }
}
