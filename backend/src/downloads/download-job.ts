import { access, constants, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { describeWriteFault } from '../files/folder-access.js';
import type { Scanner } from '../library/scan.js';
import { Picker, type Delivery } from '../picking/picker.js';
import { VideoError } from '../picking/video-source.js';
import { messageOf, Problem } from '../problem.js';
import { DoNotRetryError, WaitUntilError } from '../scheduler/index.js';
import type { AttemptRepository } from './attempts.js';
import { destinationOf } from './files/destination.js';
import { explainMiss } from './miss.js';
import { fileToReplace, isFull, obstacleTo, wantsPin, type Situation } from './obstacle.js';
import type { PickRequests } from './pick-request.js';
import type { Placer } from './files/place.js';
import type { PlacementRepository } from './files/placements.js';
import { prepare, type Prepared } from './convert/prepare.js';
import type { Step } from './progress.js';
import type { RecycleBin } from './files/recycle-bin.js';
import { isMainTrailer, type Slot } from './slot.js';
import type { Wanted } from './wanted.js';
import type { Video } from './site/ytdlp-output.js';
import { Ytdlp, type YtdlpParts } from './site/ytdlp.js';

export type DownloadResult = {
  outcome: 'downloaded' | 'skipped' | 'no-match' | 'review';
  message: string;
};

interface Parts extends YtdlpParts {
  scanner: Scanner;
  wanted: Wanted;
  attempts: AttemptRepository;
  pickRequests: PickRequests;
  placer: Placer;
  placements: PlacementRepository;
  recycleBin: RecycleBin;
}

/** Fills one slot, from "is it still wanted?" to files in the library. It is safe to repeat. */
export class Download {
  constructor(private readonly parts: Parts) {}

  async run(slot: Slot, step: Step): Promise<DownloadResult> {
    const { tools, attempts, pickRequests } = this.parts;
    let situation = await this.check(slot);
    if ('outcome' in situation) return situation;
    await tools.require();

    const { profile } = situation;
    const ytdlp = new Ytdlp(this.parts, profile, step);
    const picker = new Picker(ytdlp, await pickRequests.for(situation, step.signal));
    const saved: string[] = [];
    try {
      await requireWritable(situation.media.folder);
      do {
        const delivery = await picker.pick((video) =>
          prepare(video, { ytdlp, tools, profile, step }),
        );
        if (!delivery) {
          const miss = await this.miss(situation, picker);
          if (saved.length === 0) return miss;
          break;
        }
        // Minutes may have passed: the share may be gone, the film renamed, or a trailer added.
        const latest = await this.check(slot);
        if ('outcome' in latest) return latest;
        saved.push(await this.place(latest, delivery, step));
        await attempts.succeeded(slot, picker.candidates, false);
        situation = await this.check(slot);
        if (wantsPin(latest)) break;
      } while (!('outcome' in situation) && !isFull(situation));

      // What is left to improve has only just been looked for.
      if (!('outcome' in situation) && isFull(situation))
        await attempts.succeeded(slot, picker.candidates, true);
      return { outcome: 'downloaded', message: saved.join(', ') };
    } catch (error) {
      // Neither a cancel nor a block by the site counts against the title.
      if (step.signal.aborted || error instanceof WaitUntilError) throw error;
      await attempts.failed(slot, 'failed', messageOf(error), picker.candidates);
      throw new DoNotRetryError(messageOf(error), { cause: error });
    }
  }

  /** Looks for candidates with the user's own words, and downloads nothing. */
  async search(slot: Slot, query: string, step: Step): Promise<DownloadResult> {
    const { wanted, attempts, pickRequests } = this.parts;
    const situation = await wanted.situation(slot);
    if (!situation) return GONE;
    const ytdlp = new Ytdlp(this.parts, situation.profile, step);
    const picker = new Picker(ytdlp, await pickRequests.for(situation, step.signal));
    await picker.search(query);
    await attempts.setCandidates(slot, picker.candidates);
    return { outcome: 'skipped', message: `Searched for “${query}”.` };
  }

  /** Reads the folder, since the disk is the truth, and says why to stop if there is a reason. */
  private async check(slot: Slot): Promise<Situation | DownloadResult> {
    const { scanner, wanted, attempts } = this.parts;
    await scanner.scan([slot.mediaId]);
    const situation = await wanted.situation(slot);
    if (!situation) return GONE;

    const obstacle = obstacleTo(situation);
    if (!obstacle) return (await this.adoptExisting(situation)) ? this.check(slot) : situation;
    if (situation.attempt.requested) await attempts.setRequested(slot, false);
    return { outcome: 'skipped', message: obstacle };
  }

  /** A file under the profile's own name is the trailer, even if no media server would say so. */
  private async adoptExisting(situation: Situation): Promise<boolean> {
    const { media, slot } = situation;
    const path = destinationOf(situation);
    const isKnown = path === media.videoFile || media.trailers.some((each) => each.path === path);
    if (!isMainTrailer(slot) || isKnown) return false;
    const file = await stat(join(media.folder, path)).catch(() => undefined);
    if (!file?.isFile()) return false;
    const facts = { size: file.size, addedAt: Math.round(file.mtimeMs) };
    await this.parts.placements.record({ ...facts, mediaId: media.id, path, origin: 'found' });
    return true;
  }

  private place(situation: Situation, { result, choice }: Delivery<Prepared>, step: Step) {
    const { media, slot } = situation;
    const { pixelFormat, ...probe } = result.probe;
    const old = fileToReplace(situation);
    const reason = wantsPin(situation)
      ? 'You chose another video.'
      : 'A more wanted language appeared.';
    step.report({ stage: 'placing' });
    return this.parts.placer.place({
      file: result.file,
      folder: media.folder,
      path: destinationOf(situation, choice.title),
      trailer: {
        ...{ ...slot, ...probe, origin: 'downloaded', addedAt: Date.now() },
        ...{ videoUrl: choice.url, videoTitle: choice.title },
        ...{ language: choice.spoken, languageRank: choice.languageRank },
      },
      makeRoom: old && (() => this.parts.recycleBin.add(media, old, reason)),
      signal: step.signal,
    });
  }

  private async miss(situation: Situation, picker: Picker<Video>): Promise<DownloadResult> {
    const { attempts } = this.parts;
    const { cause, message } = explainMiss(situation, picker);
    if (cause === 'failed') throw new VideoError(message);
    if (isFull(situation)) {
      await attempts.succeeded(situation.slot, picker.candidates, true);
      return { outcome: 'skipped', message: 'No better video has appeared.' };
    }
    await attempts.failed(situation.slot, cause, message, picker.candidates);
    return { outcome: cause, message };
  }
}

const GONE: DownloadResult = { outcome: 'skipped', message: 'It is no longer in the library.' };

/** Finding this out first spares the site a download that could not be kept. */
async function requireWritable(folder: string): Promise<void> {
  await access(folder, constants.W_OK).catch((cause: unknown) => {
    throw new Problem('unavailable', describeWriteFault(folder, cause), { cause });
  });
}
