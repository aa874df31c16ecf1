import { setImmediate } from 'node:timers/promises';
import type { Settings } from '../config/settings.js';
import type { RecycleBin } from '../downloads/files/recycle-bin.js';
import type { DownloadRequests } from '../downloads/requests.js';
import type { Events } from '../events.js';
import { requireRoom } from '../files/room.js';
import type { MediaRepository } from '../library/media.js';
import { Problem } from '../problem.js';
import type { BatchRepository, Item } from './repository.js';
import type { Plan } from './schemas.js';

export interface StepParts {
  settings: Settings;
  events: Events;
  media: MediaRepository;
  requests: DownloadRequests;
  recycleBin: RecycleBin;
  batches: BatchRepository;
}

/** Why a title was skipped; undefined if it was not. */
type Skipped = string | undefined;

interface Run {
  signal: AbortSignal;
  /** Hears that one more title is behind it, where titles are taken one by one. */
  advance(): void;
}

/** What each action does to a batch's titles. Every step is safe to repeat. */
export class Steps {
  constructor(private readonly parts: StepParts) {}

  async take(plan: Plan, items: Item[], run: Run): Promise<void> {
    switch (plan.action) {
      case 'monitor':
      case 'unmonitor':
        return this.monitor(items, plan.action === 'monitor');
      case 'download':
        return this.inTurn(items, run, (item) => this.download(item, plan.profileId));
      case 'remove':
        return this.inTurn(items, run, (item) => this.remove(item, plan));
      case 'undo':
        return this.undo(items, run);
    }
  }

  private async monitor(items: Item[], monitored: boolean): Promise<void> {
    const [first] = items;
    if (!first) return;
    const mediaIds = items.map(({ mediaId }) => mediaId);
    const ids = await this.parts.batches.monitor(first.batchId, mediaIds, monitored);
    if (ids.length > 0) await this.parts.events.emit('media:changed', { ids });
  }

  private async download({ mediaId }: Item, profileId: number): Promise<Skipped> {
    await this.parts.requests.downloadAll(mediaId, profileId);
    return undefined;
  }

  private async remove(
    item: Item,
    { includeFound, unmonitor }: Extract<Plan, { action: 'remove' }>,
  ): Promise<Skipped> {
    const { batches, recycleBin, events, settings } = this.parts;
    const media = await this.parts.media.get(item.mediaId);
    const files = media.trailers.filter(({ origin }) => includeFound || origin === 'downloaded');
    if (files.length === 0 && !item.before)
      return media.trailers.length > 0 ? 'Teasarr did not write its files.' : 'It has no trailer.';
    if (media.folderState !== 'readable') return 'Its folder cannot be seen. Check the mount.';

    // The bin shares a disk with the database, and a library's trailers could fill it.
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    await requireRoom(settings.dataFolder, bytes, settings.current.minFreeSpaceMb);

    // Noted first, so that an undo finds what a crash left half done.
    const before = item.before ?? {
      trailerIds: files.map(({ id }) => id),
      monitored: unmonitor && media.monitored ? true : undefined,
    };
    await batches.remember(item, before);
    try {
      for (const file of files) await recycleBin.add(media, file, 'You removed it in a batch.');
    } finally {
      const moved = await batches.inBin(media.id, before.trailerIds ?? []);
      if (moved.length === 0) await batches.remember(item, null);
      else if (unmonitor) await this.parts.media.monitor(media.id, false);
      await events.emit('media:changed', { ids: [media.id] });
    }
    return undefined;
  }

  private async undo(items: Item[], run: Run): Promise<void> {
    for (const was of [true, false]) {
      const same = items.filter(({ before }) => !before?.trailerIds && before?.monitored === was);
      await this.monitor(same, was);
    }
    const removed = items.filter(({ before }) => before?.trailerIds);
    await this.inTurn(removed, run, (item) => this.restore(item));
  }

  /** The files come first: a title that is monitored without them would be downloaded again. */
  private async restore({ mediaId, before }: Item): Promise<Skipped> {
    const { batches, recycleBin, media, events } = this.parts;
    const ids = await batches.inBin(mediaId, before?.trailerIds ?? []);
    if (ids.length === 0) {
      // A crash may have come between the two steps, or the user restored the files by hand.
      const title = await media.get(mediaId);
      const isHalfUndone = before?.monitored && !title.monitored && title.trailers.length > 0;
      if (!isHalfUndone) return 'Its files are no longer in the recycle bin.';
    }
    for (const id of ids) await recycleBin.restore(id);
    if (before?.monitored) {
      await media.monitor(mediaId, true);
      await events.emit('media:changed', { ids: [mediaId] });
    }
    return undefined;
  }

  /** A problem with one title becomes its reason, and the others go on. */
  private async inTurn(
    items: Item[],
    run: Run,
    step: (item: Item) => Promise<Skipped>,
  ): Promise<void> {
    for (const item of items) {
      run.signal.throwIfAborted();
      const reason = await step(item).catch((error: unknown) => {
        if (error instanceof Problem) return error.message;
        throw error;
      });
      await this.parts.batches.settle(item, reason);
      run.advance();
      await setImmediate();
    }
  }
}
