import { labelOf, type MediaRepository } from '../library/media.js';
import type { Scanner } from '../library/scan.js';
import { parseVideoLink } from '../picking/video-link.js';
import { Problem } from '../problem.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { jobToJson } from '../scheduler/http/index.js';
import type { Job, Scheduler } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import type { AttemptRepository, Slot } from './attempts.js';
import { obstacleTo, type Situation } from './obstacle.js';
import { PRIORITY, type DownloadQueue } from './queue.js';
import type { Standing } from './schemas.js';
import type { Wanted } from './wanted.js';

interface Parts {
  scheduler: Scheduler;
  tools: Tools;
  media: MediaRepository;
  scanner: Scanner;
  profiles: ProfileRepository;
  wanted: Wanted;
  attempts: AttemptRepository;
  queue: DownloadQueue;
}

/** A user's dealings with one title's downloads. */
export class DownloadRequests {
  constructor(private readonly parts: Parts) {}

  async standings(mediaId: number): Promise<Standing[]> {
    const standings: Standing[] = [];
    for (const { id: profileId, name } of await this.parts.profiles.list()) {
      const situation = await this.situation({ mediaId, profileId });
      const job = await this.parts.queue.find({ mediaId, profileId });
      const { candidates, nextAttemptAt } = situation.attempt;
      const retries = !job && nextAttemptAt && ['missing', 'failed'].includes(situation.status);
      standings.push({
        profileId,
        profileName: name,
        summary: summarise(situation, job),
        nextAttemptAt: retries ? new Date(nextAttemptAt).toISOString() : null,
        job: job ? jobToJson(job) : null,
        candidates,
      });
    }
    return standings;
  }

  /** Downloads now, ahead of the backlog. `url` pins a video. */
  async request(mediaId: number, url?: string): Promise<Job> {
    const { scheduler, tools, media, scanner, profiles, attempts, queue } = this.parts;
    const [profile] = await profiles.list();
    const slot = { mediaId, profileId: profile?.id ?? 0 };
    await scanner.scan([mediaId]);
    const current = await this.situation(slot);
    await tools.require();

    const pinnedUrl = url ? (parseVideoLink(url)?.url ?? url) : current.media.pinnedUrl;
    const obstacle = obstacleTo({
      ...current,
      media: { ...current.media, pinnedUrl },
      attempt: { ...current.attempt, requested: true },
    });
    if (obstacle) throw new Problem('conflict', `Nothing to download. ${obstacle}`);

    // A running job has already chosen its video.
    const job = await queue.find(slot);
    if (job?.status === 'running' && pinnedUrl !== current.media.pinnedUrl) {
      await scheduler.cancelJob(job.id);
      await scheduler.waitForJob(job.id);
    }
    await media.update(mediaId, { pinnedUrl });
    await attempts.setRequested(slot, true);
    return queue.add(slot, labelOf(current.media), PRIORITY.requested);
  }

  /** Files stay as they are. */
  async unpin(mediaId: number): Promise<void> {
    await this.parts.media.get(mediaId);
    await this.parts.media.update(mediaId, { pinnedUrl: null });
  }

  private async situation(slot: Slot): Promise<Situation> {
    const situation = await this.parts.wanted.situation(slot);
    if (!situation) throw new Problem('not-found', `There is no title ${slot.mediaId}.`);
    return situation;
  }
}

function summarise(situation: Situation, job: Job | undefined): string {
  if (job?.status === 'running') return 'Its trailer is being downloaded.';
  const obstacle = obstacleTo(situation);
  if (obstacle) {
    const { failures, reason } = situation.attempt;
    const pinFailed =
      situation.status === 'downloaded' && failures > 0 && situation.media.pinnedUrl;
    return pinFailed ? `${obstacle} ${reason}` : obstacle;
  }
  return job ? 'Its trailer is in the queue.' : 'Its trailer is wanted, and will be queued soon.';
}
