import { basename } from 'node:path';
import pLimit from 'p-limit';
import type { Settings } from '../../config/settings.js';
import type { Events } from '../../events.js';
import type { Logger } from '../../log.js';
import { stemOf } from '../../naming/video-files.js';
import { numbered } from '../../profiles/file-name.js';
import { DAY } from '../../time.js';
import type { Placer } from './place.js';
import type { RecycleBin } from './recycle-bin.js';
import { renameFile } from './rename.js';
import type { FileRepository, LocatedFile } from './repository.js';

interface Parts {
  settings: Settings;
  events: Events;
  log: Logger;
  files: FileRepository;
  recycleBin: RecycleBin;
  placer: Placer;
}

/** A film is gone for a moment during an upgrade. A day later, it has been deleted. */
const GRACE = DAY;

/** What happens to files without anyone asking. It touches only those that Teasarr wrote. */
export class FileUpkeep {
  private readonly oneAtATime = pLimit(1);

  constructor(private readonly parts: Parts) {
    const { events, settings, files } = parts;
    // A share that has come back, or a disk that has room again, announces nothing.
    events.on('library:scanning', () => this.finishPlacing());
    events.on('media:changed', ({ ids }) => this.followFilms(ids));
    events.on('download:changed', ({ mediaId }) => this.followFilms([mediaId]));
    events.on('media:leaving', async ({ ids }) => {
      if (!settings.current.cleanUpRemoved) return;
      await this.recycle(await files.ownOfLeaving(ids), 'Its title left the library.');
    });
  }

  async finishPlacing(): Promise<void> {
    const { placer, events } = this.parts;
    for (const mediaId of await placer.recover()) await events.emit('files:changed', { mediaId });
  }

  async daily(): Promise<{ recycled: number; expired: number }> {
    const { settings, files, recycleBin } = this.parts;
    await this.followFilms();
    const orphans = settings.current.cleanUpRemoved
      ? await files.ownOfFilmsLostBefore(Date.now() - GRACE)
      : [];
    await this.recycle(orphans, 'Its film or episodes were deleted.');
    return { recycled: orphans.length, expired: await recycleBin.expire() };
  }

  /** Emby and Kodi read a trailer only under its film's name. Calls take turns. */
  private followFilms(mediaIds?: number[]): Promise<void> {
    return this.oneAtATime(async () =>
      this.each(await this.parts.files.namedAfterFilms(mediaIds), (file) => this.follow(file)),
    );
  }

  private async follow(file: LocatedFile): Promise<void> {
    const { media, trailer } = file;
    const stem = media.videoFile && stemOf(media.videoFile);
    if (!stem || !trailer.namedAfter || stem === trailer.namedAfter) return;
    const name = numbered(stem + basename(trailer.path).slice(trailer.namedAfter.length), 1);
    const path = await renameFile(file, name);
    await this.parts.files.move(trailer, path, name.startsWith(stem) ? stem : null);
    this.parts.log.info(`Renamed ${trailer.path} to ${name}, after its film`);
    await this.parts.events.emit('files:changed', {
      mediaId: trailer.mediaId,
      how: { change: 'renamed', detail: `${trailer.path} is now ${name}, after its film.` },
    });
  }

  private recycle(files: LocatedFile[], reason: string): Promise<void> {
    return this.each(files, ({ media, trailer }) =>
      this.parts.recycleBin.add(media, trailer, reason),
    );
  }

  private async each(files: LocatedFile[], work: (file: LocatedFile) => Promise<void>) {
    for (const file of files) {
      await work(file).catch((err: unknown) => {
        this.parts.log.warn({ err }, `${file.trailer.path} was left as it is`);
      });
    }
  }
}
