import type { StreamedTrailers } from '../connections/servers/streamed-trailers.js';
import type { Events } from '../events.js';
import { isStorageFault } from '../files/storage-problem.js';
import { labelOf } from '../library/media.js';
import type { Scanner } from '../library/scan.js';
import type { Picker } from '../picking/picker.js';
import { VideoError } from '../picking/video-source.js';
import { messageOf } from '../problem.js';
import { DoNotRetryError, WaitUntilError } from '../scheduler/index.js';
import type { AttemptRepository } from './attempts.js';
import type { Prepared, Preparer } from './convert/converter.js';
import type { Shelver } from './files/shelver.js';
import { isSharper } from './improvement.js';
import { explainMiss } from './miss.js';
import { isFull, obstacleTo, replacementIn, wantsPin, type Situation } from './obstacle.js';
import type { PickRequests } from './pick-request.js';
import type { Step } from './progress.js';
import type { SiteBlock } from './site/site-block.js';
import type { Video } from './site/ytdlp-output.js';
import { Ytdlp, type YtdlpParts } from './site/ytdlp.js';
import { isMainTrailer, type Slot } from './slot.js';
import type { Wanted } from './wanted.js';

export type DownloadResult = {
  outcome: 'downloaded' | 'skipped' | 'no-match' | 'review';
  message: string;
};

interface Parts extends YtdlpParts {
  events: Events;
  scanner: Scanner;
  wanted: Wanted;
  attempts: AttemptRepository;
  pickRequests: PickRequests;
  siteBlock: SiteBlock;
  converter: Preparer;
  shelver: Shelver;
  streamed: StreamedTrailers;
}

/** What one job works with. */
interface Run {
  step: Step;
  ytdlp: Ytdlp;
  picker: Picker<Video>;
}

const GONE: DownloadResult = { outcome: 'skipped', message: 'It is no longer in the library.' };

/** Fills one slot, from "is it still wanted?" to files in the library. It is safe to repeat. */
export class Download {
  constructor(private readonly parts: Parts) {}

  async run(slot: Slot, step: Step): Promise<DownloadResult> {
    const situation = await this.check(slot);
    if ('outcome' in situation) return situation;
    const skipped =
      (await this.leaveToPlex(situation, step)) ?? (await this.waitForRoom(situation, step));
    if (skipped) return skipped;
    await this.parts.tools.require();

    const run = await this.begin(situation, step);
    try {
      return await this.fill(situation, run);
    } catch (error) {
      // Neither a cancel nor a block by the site counts against the title.
      if (step.signal.aborted || error instanceof WaitUntilError) throw error;
      const cause = isStorageFault(error) ? 'storage' : 'failed';
      await this.parts.attempts.failed(slot, cause, messageOf(error), run.picker.candidates);
      return this.fail(situation, error);
    }
  }

  /** Looks for candidates with the user's own words, and downloads nothing. */
  async search(slot: Slot, query: string, step: Step): Promise<DownloadResult> {
    const situation = await this.parts.wanted.situation(slot);
    if (!situation) return GONE;
    const { picker } = await this.begin(situation, step);
    await picker.search(query);
    await this.parts.attempts.setCandidates(slot, picker.candidates);
    return { outcome: 'skipped', message: `Searched for “${query}”.` };
  }

  private async fill(situation: Situation, run: Run): Promise<DownloadResult> {
    const { shelver, attempts, pickRequests, siteBlock } = this.parts;
    const { slot } = situation;
    const { picker, step } = run;

    const delivery = await picker.pick((video) => this.prepare(video, situation, run));
    // During a block, the site's word on a video is not to be trusted.
    if (!siteBlock.pause) await pickRequests.exclude(slot.mediaId, picker.dead);
    if (!delivery) return this.miss(situation, picker);

    // Minutes may have passed: the share may be gone, the film renamed, or a trailer added.
    const latest = await this.check(slot);
    if ('outcome' in latest) return latest;
    step.report({ stage: 'placing' });
    const message = await shelver.place(latest, delivery, step.signal);
    await attempts.succeeded(slot, picker.candidates, false);
    await this.parts.events.emit('files:changed', { mediaId: slot.mediaId });
    await this.announce(latest, 'downloaded', message, {
      path: message,
      videoUrl: delivery.choice.url ?? undefined,
    });

    const next = await this.check(slot);
    if ('outcome' in next || wantsPin(latest)) return { outcome: 'downloaded', message };
    // If the slot is full and could be better still, the best has only just been looked for.
    const more = isFull(next) ? await this.rest(next, picker) : await this.fill(next, run);
    const others = more.outcome === 'downloaded' ? `, ${more.message}` : '';
    return { outcome: 'downloaded', message: message + others };
  }

  /** The slot rests, and Plex is asked again afterwards. A download that is asked for goes ahead. */
  private async leaveToPlex(
    situation: Situation,
    { signal }: Step,
  ): Promise<DownloadResult | undefined> {
    const { slot, attempt, media } = situation;
    if (attempt.requested || !isMainTrailer(slot) || isFull(situation)) return undefined;
    const message = await this.parts.streamed.reasonToSkip(media.sources, signal);
    if (!message) return undefined;
    await this.parts.attempts.streamed(slot, message);
    return { outcome: 'skipped', message };
  }

  /** A title fails once for lack of room. While that lasts, its further tries are no news. */
  private async waitForRoom(
    situation: Situation,
    { workFolder }: Step,
  ): Promise<DownloadResult | undefined> {
    const { slot, attempt } = situation;
    try {
      await this.parts.shelver.requireRoom(situation, workFolder);
      return undefined;
    } catch (error) {
      if (!isStorageFault(error)) throw error;
      await this.parts.attempts.lackedRoom(slot, messageOf(error));
      if (attempt.cause !== 'storage' || attempt.requested) return this.fail(situation, error);
      return { outcome: 'skipped', message: messageOf(error) };
    }
  }

  private async begin(situation: Situation, step: Step): Promise<Run> {
    const ytdlp = new Ytdlp(this.parts, situation.profile, step);
    const request = await this.parts.pickRequests.for(situation, step.signal);
    // The ranker indexes its word lists as it loads, which start-up should not wait for.
    const { Picker } = await import('../picking/picker.js');
    return { step, ytdlp, picker: new Picker(ytdlp, request) };
  }

  /** Reads the folder, since the disk is the truth, and says why to stop if there is a reason. */
  private async check(slot: Slot): Promise<Situation | DownloadResult> {
    const { scanner, wanted, attempts, shelver } = this.parts;
    await scanner.scan([slot.mediaId]);
    const situation = await wanted.situation(slot);
    if (!situation) return GONE;

    const obstacle = obstacleTo(situation);
    if (!obstacle) return (await shelver.adoptExisting(situation)) ? this.check(slot) : situation;
    if (situation.attempt.requested) await attempts.setRequested(slot, false);
    return { outcome: 'skipped', message: obstacle };
  }

  private async prepare(
    video: Video,
    situation: Situation,
    { ytdlp, step }: Run,
  ): Promise<Prepared> {
    const old = replacementIn(situation);
    const requireSharper = (size: Parameters<typeof isSharper>[0]): void => {
      if (old?.improvement !== 'resolution' || isSharper(size, old.file)) return;
      throw new VideoError('It is no sharper than the file that is there.', true);
    };
    if (video.facts.height) requireSharper(video.facts);
    const prepared = await this.parts.converter.prepare(video, {
      ytdlp,
      profile: situation.profile,
      step,
    });
    requireSharper(prepared.probe);
    return prepared;
  }

  private async miss(situation: Situation, picker: Picker<Video>): Promise<DownloadResult> {
    const { cause, message } = explainMiss(situation, picker);
    if (cause === 'failed') throw new VideoError(message);
    if (isFull(situation)) return this.rest(situation, picker);
    await this.parts.attempts.failed(situation.slot, cause, message, picker.candidates);
    await this.announce(situation, cause, message);
    return { outcome: cause, message };
  }

  private async fail(situation: Situation, cause: unknown): Promise<never> {
    await this.announce(situation, 'failed', messageOf(cause));
    throw new DoNotRetryError(messageOf(cause), { cause });
  }

  private announce(
    { media }: Situation,
    outcome: 'downloaded' | 'failed' | 'review' | 'no-match',
    message: string,
    file: { path?: string; videoUrl?: string } = {},
  ): Promise<void> {
    const ended = { mediaId: media.id, label: labelOf(media), outcome, message, ...file };
    return this.parts.events.emit('download:ended', ended);
  }

  private async rest({ slot }: Situation, picker: Picker<Video>): Promise<DownloadResult> {
    await this.parts.attempts.succeeded(slot, picker.candidates, true);
    return { outcome: 'skipped', message: 'No better video has appeared.' };
  }
}
