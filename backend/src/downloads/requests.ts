import type { Events } from '../events.js';
import type { MediaRepository } from '../library/media.js';
import type { Scanner } from '../library/scan.js';
import type { Blocklist } from '../picking/blocklist.js';
import { verdictOf } from '../picking/candidate-record.js';
import { parseVideoLink } from '../picking/video-link.js';
import { Problem } from '../problem.js';
import type { Job } from '../scheduler/index.js';
import type { Tools } from '../system/tools.js';
import type { AttemptRepository } from './attempts.js';
import { isFull, obstacleTo, type Situation } from './obstacle.js';
import type { DownloadQueue } from './queue.js';
import type { RecycleBin } from './files/recycle-bin.js';
import type { BlockedVideo, SlotChoice } from './schemas.js';
import { labelOfSlot, slotsOf } from './slot.js';
import type { Wanted } from './wanted.js';

interface Parts {
  events: Events;
  tools: Tools;
  media: MediaRepository;
  scanner: Scanner;
  wanted: Wanted;
  attempts: AttemptRepository;
  blocklist: Blocklist;
  recycleBin: RecycleBin;
  queue: DownloadQueue;
}

/** What a user can decide about a title's videos. */
export class DownloadRequests {
  constructor(private readonly parts: Parts) {}

  /** Downloads now, ahead of the backlog. `url` pins a video. */
  async download(mediaId: number, choice: SlotChoice & { url?: string }): Promise<Job> {
    const { tools, scanner, wanted, attempts, blocklist, queue } = this.parts;
    await scanner.scan([mediaId]);
    const situation = await wanted.chosen(mediaId, choice);
    await tools.require();

    const { slot, media, attempt } = situation;
    const pinnedUrl = choice.url ? canonical(choice.url) : attempt.pinnedUrl;
    if (choice.url && media.trailers.some(({ videoUrl }) => videoUrl === pinnedUrl)) {
      throw new Problem('conflict', `${media.title} already has that video.`);
    }
    const obstacle = obstacleToRequest(situation, pinnedUrl);
    if (obstacle) throw nothingToDownload(obstacle);

    if (pinnedUrl && pinnedUrl !== attempt.pinnedUrl) {
      await queue.interrupt(slot);
      await blocklist.remove(mediaId, pinnedUrl);
      await attempts.setPin(slot, pinnedUrl);
    }
    const job = await queue.request(slot, labelOfSlot(media, slot));
    await this.announce(mediaId);
    return job;
  }

  /** Downloads all that a profile wants of a title and it lacks: seasons' trailers and extras too. */
  async downloadAll(mediaId: number, profileId: number): Promise<void> {
    const { scanner, wanted, queue } = this.parts;
    await scanner.scan([mediaId]);
    const { media, profile } = await wanted.chosen(mediaId, {
      profileId,
      kind: 'trailer',
      season: 0,
    });

    const obstacles: string[] = [];
    const slots = slotsOf(media, profile);
    for (const slot of slots) {
      const obstacle = obstacleToRequest(await wanted.chosen(mediaId, slot));
      if (obstacle) obstacles.push(obstacle);
      else await queue.request(slot, labelOfSlot(media, slot));
    }
    if (obstacles.length < slots.length) return this.announce(mediaId);
    const isComplete = slots.length > 1 && media.folderState === 'readable';
    throw nothingToDownload(isComplete ? 'It has all that the profile asks for.' : obstacles[0]);
  }

  async search(mediaId: number, choice: SlotChoice & { query: string }): Promise<Job> {
    const { slot, media } = await this.parts.wanted.chosen(mediaId, choice);
    await this.parts.tools.require();
    return this.parts.queue.search(slot, labelOfSlot(media, slot), choice.query);
  }

  /** Files stay as they are. */
  async unpin(mediaId: number, choice: SlotChoice): Promise<void> {
    const { slot } = await this.parts.wanted.chosen(mediaId, choice);
    await this.parts.attempts.setPin(slot, null);
  }

  /** Moves the file to the recycle bin, blocks its video, and fetches the next best. */
  async wrongTrailer(trailerId: number): Promise<void> {
    const { wanted, recycleBin, queue } = this.parts;
    const { media, trailer } = await this.parts.media.withTrailer(trailerId);
    await recycleBin.add(media, trailer, 'You marked it as the wrong video.');
    if (trailer.videoUrl) await this.block(media.id, trailer.videoUrl, trailer.videoTitle);

    const choice = { ...trailer, profileId: trailer.profileId ?? undefined };
    const situation = await wanted.chosen(media.id, choice);
    const { slot } = situation;
    if (!isFull(situation)) await queue.request(slot, labelOfSlot(media, slot));
    await this.announce(media.id);
  }

  async blocked(mediaId: number): Promise<BlockedVideo[]> {
    await this.parts.media.get(mediaId);
    const videos = await this.parts.blocklist.of(mediaId);
    return videos.map((video) => ({
      ...video,
      blockedAt: new Date(video.blockedAt).toISOString(),
    }));
  }

  async block(mediaId: number, address: string, title: string | null = null): Promise<void> {
    const { attempts, blocklist } = this.parts;
    await this.parts.media.get(mediaId);
    const url = canonical(address);
    const seenAs = await this.markCandidates(mediaId, url, 'blocked');
    await blocklist.add(mediaId, url, title ?? seenAs);
    for (const slot of await attempts.slotsOf(mediaId)) {
      if ((await attempts.get(slot)).pinnedUrl === url) await attempts.setPin(slot, null);
    }
    await this.announce(mediaId);
  }

  async unblock(mediaId: number, address: string): Promise<void> {
    await this.parts.blocklist.remove(mediaId, canonical(address));
    await this.markCandidates(mediaId, canonical(address), 'untried');
    await this.announce(mediaId);
  }

  /** Returns the video's name, if it has been a candidate. */
  private async markCandidates(mediaId: number, url: string, outcome: 'blocked' | 'untried') {
    const { attempts } = this.parts;
    let title: string | null = null;
    for (const slot of await attempts.slotsOf(mediaId)) {
      const { candidates } = await attempts.get(slot);
      const candidate = candidates.find((each) => each.url === url);
      if (!candidate) continue;
      title = candidate.title;
      candidate.outcome = outcome === 'blocked' ? outcome : verdictOf(candidate);
      await attempts.setCandidates(slot, candidates);
    }
    return title;
  }

  private announce(mediaId: number): Promise<void> {
    return this.parts.events.emit('download:changed', { mediaId });
  }
}

function obstacleToRequest(situation: Situation, pinnedUrl = situation.attempt.pinnedUrl) {
  return obstacleTo({
    ...situation,
    attempt: { ...situation.attempt, pinnedUrl, requested: true },
  });
}

function nothingToDownload(why = ''): Problem {
  return new Problem('conflict', `Nothing to download. ${why}`);
}

/** One spelling for each video on a known site. */
function canonical(url: string): string {
  return parseVideoLink(url)?.url ?? url;
}
