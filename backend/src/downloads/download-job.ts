import { access, constants, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { describeWriteFault } from '../files/folder-access.js';
import type { Scanner } from '../library/scan.js';
import type { CandidateRecord } from '../picking/candidate-record.js';
import { Picker } from '../picking/picker.js';
import { VideoError } from '../picking/video-source.js';
import { messageOf, Problem } from '../problem.js';
import { DoNotRetryError, WaitUntilError } from '../scheduler/index.js';
import type { AttemptRepository, Slot } from './attempts.js';
import { obstacleTo, wantsPin, type Situation } from './obstacle.js';
import { pickRequestFor } from './pick-request.js';
import { trailerPath, type Placer } from './place.js';
import type { PlacementRepository } from './placements.js';
import { prepare } from './prepare.js';
import type { Step } from './progress.js';
import type { Wanted } from './wanted.js';
import { Ytdlp, type YtdlpParts } from './ytdlp.js';

export type DownloadResult = { outcome: 'downloaded' | 'skipped' | 'no-match'; message: string };

interface Parts extends YtdlpParts {
  scanner: Scanner;
  wanted: Wanted;
  attempts: AttemptRepository;
  placer: Placer;
  placements: PlacementRepository;
}

/** One trailer, from "is it still wanted?" to a file in the library. It is safe to repeat. */
export class Download {
  constructor(private readonly parts: Parts) {}

  async run(slot: Slot, step: Step): Promise<DownloadResult> {
    const { tools, attempts, placer } = this.parts;
    const situation = await this.check(slot);
    if ('outcome' in situation) return situation;
    await tools.require();

    const { profile } = situation;
    const ytdlp = new Ytdlp(this.parts, profile, step);
    const picker = new Picker(ytdlp, pickRequestFor(situation));
    try {
      await requireWritable(situation.media.folder);
      const prepared = await picker.pick((video) =>
        prepare(video, { ytdlp, tools, profile, step }),
      );
      if (!prepared) {
        const message = describeMiss(picker.candidates);
        if (wantsPin(situation) || picker.passingFailure) throw new VideoError(message);
        await attempts.failed(slot, 'no-match', message, picker.candidates);
        return { outcome: 'no-match', message };
      }

      // Minutes may have passed: the share may be gone, the film renamed, or a trailer added.
      const latest = await this.check(slot);
      if ('outcome' in latest) return latest;
      step.report({ stage: 'placing' });
      const path = await placer.place(prepared, latest.media, profile, step.signal);
      await attempts.succeeded(slot, picker.candidates);
      return { outcome: 'downloaded', message: path };
    } catch (error) {
      // Neither a cancel nor a block by the site counts against the title.
      if (step.signal.aborted || error instanceof WaitUntilError) throw error;
      await attempts.failed(slot, 'failed', messageOf(error), picker.candidates);
      throw new DoNotRetryError(messageOf(error), { cause: error });
    }
  }

  /** Reads the folder, since the disk is the truth, and says why to stop if there is a reason. */
  private async check(slot: Slot): Promise<Situation | DownloadResult> {
    const { scanner, wanted, attempts } = this.parts;
    await scanner.scan([slot.mediaId]);
    const situation = await wanted.situation(slot);
    if (!situation) return { outcome: 'skipped', message: 'It is no longer in the library.' };

    const obstacle = obstacleTo(situation) ?? (await this.adoptExisting(situation));
    if (!obstacle) return situation;
    if (situation.attempt.requested) await attempts.setRequested(slot, false);
    return { outcome: 'skipped', message: obstacle };
  }

  /** A file under the profile's own name is the trailer, even if no media server would say so. */
  private async adoptExisting(situation: Situation): Promise<string | undefined> {
    const { media, profile } = situation;
    const path = trailerPath(media, profile);
    if (wantsPin(situation) || path === media.videoFile) return undefined;
    const file = await stat(join(media.folder, path)).catch(() => undefined);
    if (!file?.isFile()) return undefined;
    const facts = { size: file.size, addedAt: Math.round(file.mtimeMs) };
    await this.parts.placements.record({ ...facts, mediaId: media.id, path, origin: 'found' });
    return 'It has a trailer.';
  }
}

/** Finding this out first spares the site a download that could not be kept. */
async function requireWritable(folder: string): Promise<void> {
  await access(folder, constants.W_OK).catch((cause: unknown) => {
    throw new Problem('unavailable', describeWriteFault(folder, cause), { cause });
  });
}

function describeMiss(candidates: CandidateRecord[]): string {
  const failed = candidates.findLast(({ error }) => error);
  if (failed) return `“${failed.title}” could not be fetched. ${failed.error}`;
  const [only, ...others] = candidates;
  if (!only) return 'The search found no videos.';
  if (others.length > 0) return `None of the ${candidates.length} videos found is its trailer.`;
  return `“${only.title}” was turned down: ${only.reasons.find(({ rejects }) => rejects)?.text}`;
}
