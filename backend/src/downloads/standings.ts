import type { Catalogue } from '../library/catalogue.js';
import type { MediaRepository } from '../library/media.js';
import type { PickCase } from '../picking/ranker/types.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { jobToJson } from '../scheduler/http/index.js';
import type { Job } from '../scheduler/index.js';
import type { AttemptRepository } from './attempts.js';
import { fileToReplace, isFull, obstacleTo, type Situation } from './obstacle.js';
import type { PickRequests } from './pick-request.js';
import type { DownloadQueue } from './queue.js';
import type { ReviewItem, SlotChoice, Standing } from './schemas.js';
import { countWanted, filesIn, nounOf, slotsOf } from './slot.js';
import type { Wanted } from './wanted.js';

interface Parts {
  media: MediaRepository;
  catalogue: Catalogue;
  profiles: ProfileRepository;
  wanted: Wanted;
  attempts: AttemptRepository;
  pickRequests: PickRequests;
  queue: DownloadQueue;
}

/** Tells the user where titles stand, and why. */
export class Standings {
  constructor(private readonly parts: Parts) {}

  async of(mediaId: number): Promise<Standing[]> {
    const { profiles, wanted, queue } = this.parts;
    const media = await this.parts.media.get(mediaId);
    const standings: Standing[] = [];
    for (const slot of (await profiles.list()).flatMap((profile) => slotsOf(media, profile))) {
      const situation = await wanted.situation(slot);
      if (situation) standings.push(toStanding(situation, await queue.find(slot)));
    }
    return standings;
  }

  async inReview(page: {
    limit: number;
    offset: number;
  }): Promise<{ items: ReviewItem[]; total: number }> {
    const { attempts, wanted, catalogue } = this.parts;
    const { slots, total } = await attempts.inReview(page);
    const items: ReviewItem[] = [];
    for (const slot of slots) {
      const situation = await wanted.situation(slot);
      const [media] = await catalogue.summaries([slot.mediaId]);
      if (!situation || !media) continue;
      const candidates = situation.attempt.candidates.filter(
        ({ outcome }) => outcome === 'doubtful',
      );
      items.push({ ...slot, profileName: situation.profile.name, media, candidates });
    }
    return { items, total };
  }

  /** What the ranker last saw, as `teasarr pick` reads it. */
  async caseOf(mediaId: number, choice: SlotChoice): Promise<PickCase & { id: string }> {
    const situation = await this.parts.wanted.chosen(mediaId, choice);
    const { pickCase } = await this.parts.pickRequests.for(situation, new AbortController().signal);
    const candidates = situation.attempt.candidates.map(
      ({ score, reasons, accepted, doubtful, spoken, languageRank, outcome, error, ...facts }) =>
        facts,
    );
    return { id: situation.media.facts.imdbId ?? String(mediaId), ...pickCase, candidates };
  }
}

function toStanding(situation: Situation, job: Job | undefined): Standing {
  const { media, profile, slot, attempt } = situation;
  const isOpen = !isFull(situation) || fileToReplace(situation) !== undefined;
  const next = isOpen && !job && media.monitored ? attempt.nextAttemptAt : null;
  return {
    ...slot,
    profileName: profile.name,
    have: filesIn(media, slot).length,
    want: countWanted(media, profile, slot),
    summary: summarise(situation, job),
    needsReview: attempt.cause === 'review' && !attempt.requested && !isFull(situation),
    pinnedUrl: attempt.pinnedUrl,
    nextAttemptAt: next ? new Date(next).toISOString() : null,
    job: job ? jobToJson(job) : null,
    candidates: attempt.candidates,
  };
}

function summarise(situation: Situation, job: Job | undefined): string {
  const noun = nounOf(situation.slot);
  if (job?.status === 'running') return `Its ${noun} is being downloaded.`;
  const obstacle = obstacleTo(situation);
  if (!obstacle)
    return `Its ${noun} is ${job ? 'in the queue' : 'wanted, and will be queued soon'}.`;
  const { cause, reason } = situation.attempt;
  const replacementFailed = isFull(situation) && cause === 'failed' && situation.attempt.pinnedUrl;
  return replacementFailed ? `${obstacle} ${reason}` : obstacle;
}
