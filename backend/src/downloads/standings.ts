import { join } from 'node:path';
import type { Settings } from '../config/settings.js';
import type { PageOfTitles } from '../db/ids.js';
import type { Catalogue } from '../library/catalogue.js';
import type { Columns } from '../library/columns/columns.js';
import type { MediaRepository } from '../library/media.js';
import type { PickCase } from '../picking/ranker/types.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { jobToJson } from '../scheduler/http/index.js';
import type { Job } from '../scheduler/index.js';
import { isFault, unresolvedSlots, type AttemptRepository } from './attempts.js';
import { destinationOf } from './files/destination.js';
import { filesIn, isFull, obstacleTo, replacementIn, type Situation } from './obstacle.js';
import type { PickRequests } from './pick-request.js';
import type { QueuePause } from './queue-pause.js';
import type { DownloadQueue } from './queue.js';
import type { PreviewItem, ReviewItem, SlotChoice, Standing } from './schemas.js';
import { quietUntil } from './site/quiet-hours.js';
import type { SiteBlock } from './site/site-block.js';
import { countWanted, isMainTrailer, nounOf, slotsOf, type Slot } from './slot.js';
import type { Wanted } from './wanted.js';

interface Parts {
  media: MediaRepository;
  catalogue: Catalogue;
  columns: Columns;
  profiles: ProfileRepository;
  wanted: Wanted;
  attempts: AttemptRepository;
  pickRequests: PickRequests;
  queue: DownloadQueue;
  queuePause: QueuePause;
  siteBlock: SiteBlock;
  settings: Settings;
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
      // A profile that does not apply can still be used by hand, for the trailer.
      if (situation && (situation.applies || isMainTrailer(slot)))
        standings.push(toStanding(situation, await queue.find(slot), this.delay(situation)));
    }
    return standings;
  }

  async inReview(page: PageOfTitles): Promise<{ items: ReviewItem[]; total: number }> {
    const slots = await this.parts.attempts.inReview(page);
    const items = await this.describe(slots, ({ attempt }) => ({
      candidates: attempt.candidates.filter(({ outcome }) => outcome === 'doubtful'),
    }));
    return { items, total: await this.countInReview() };
  }

  countInReview(): Promise<number> {
    return this.parts.columns.sum(unresolvedSlots('review'));
  }

  /** What would be fetched now, and why. It asks no site anything. */
  async preview({
    limit,
    offset,
  }: {
    limit: number;
    offset: number;
  }): Promise<{ items: PreviewItem[]; total: number }> {
    const due = await this.parts.wanted.due(undefined, offset + limit);
    const items = await this.describe(
      due.slice(offset).map(({ slot }) => slot),
      (situation) => {
        const { root, path } = destinationOf(situation);
        return { why: whyWanted(situation), path: join(root ?? situation.media.folder, path) };
      },
    );
    return { items, total: await this.parts.wanted.countDue() };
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

  /** What a wanted video is waiting for, other than its turn. */
  private delay({ attempt }: Situation): string | undefined {
    const { queuePause, siteBlock, settings } = this.parts;
    if (queuePause.isOn) return 'you resume the queue';
    if (siteBlock.pause) return 'the site pause ends';
    const end = !attempt.requested && quietUntil(settings.current);
    return end ? `quiet hours end at ${end}` : undefined;
  }

  /** Each slot with its title, and whatever `more` adds. */
  private async describe<More>(slots: Slot[], more: (situation: Situation) => More) {
    const items = [];
    for (const slot of slots) {
      const situation = await this.parts.wanted.situation(slot);
      const [media] = await this.parts.catalogue.summaries([slot.mediaId]);
      if (!situation || !media) continue;
      items.push({ ...slot, profileName: situation.profile.name, media, ...more(situation) });
    }
    return items;
  }
}

const SHORTCOMINGS = {
  corrupt: 'no longer plays',
  language: 'is not in the most wanted language',
  resolution: 'is smaller than the profile asks',
};

function whyWanted(situation: Situation): string {
  const { media, profile, slot } = situation;
  const improvement = replacementIn(situation)?.improvement;
  if (improvement) return `Its ${nounOf(slot)} ${SHORTCOMINGS[improvement]}.`;
  const have = filesIn(situation).length;
  return have === 0
    ? `It has no ${nounOf(slot)}.`
    : `It has ${have} of ${countWanted(media, profile, slot)}.`;
}

function toStanding(situation: Situation, job: Job | undefined, delay?: string): Standing {
  const { media, profile, slot, attempt } = situation;
  const isOpen = !isFull(situation) || replacementIn(situation) !== undefined;
  const next =
    isOpen && !job && media.monitored && situation.applies ? attempt.nextAttemptAt : null;
  return {
    ...slot,
    profileName: profile.name,
    have: filesIn(situation).length,
    want: countWanted(media, profile, slot),
    summary: summarise(situation, job, delay),
    needsReview: attempt.cause === 'review' && !attempt.requested && !isFull(situation),
    pinnedUrl: attempt.pinnedUrl,
    nextAttemptAt: next ? new Date(next).toISOString() : null,
    job: job ? jobToJson(job) : null,
    candidates: attempt.candidates,
  };
}

function summarise(situation: Situation, job: Job | undefined, delay?: string): string {
  const noun = nounOf(situation.slot);
  if (job?.status === 'running') return `Its ${noun} is being downloaded.`;
  const obstacle = obstacleTo(situation);
  if (!obstacle && delay) return `Its ${noun} is wanted, and waits until ${delay}.`;
  if (!obstacle)
    return `Its ${noun} is ${job ? 'in the queue' : 'wanted, and will be queued soon'}.`;
  const { cause, reason } = situation.attempt;
  const replacementFailed = isFull(situation) && isFault(cause) && situation.attempt.pinnedUrl;
  return replacementFailed ? `${obstacle} ${reason}` : obstacle;
}
