import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, stat, unlink } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Settings } from '../../config/settings.js';
import type { Events } from '../../events.js';
import { copyBytes } from '../../files/publish.js';
import { fitName } from '../../files/safe-name.js';
import { writeFault } from '../../files/storage-problem.js';
import { isMounted } from '../../library/disk.js';
import { trailerFile } from '../../library/library-file.js';
import { labelOf, type Media, type MediaRepository, type Trailer } from '../../library/media.js';
import type { Logger } from '../../log.js';
import type { Blocklist } from '../../picking/blocklist.js';
import { Problem } from '../../problem.js';
import { DAY, isoOrNull } from '../../time.js';
import { inPlaceOf, type Placer } from './place.js';
import type { Recycled, RecycledRepository } from './recycled.js';
import type { RecycledFile } from '../schemas.js';

interface Parts {
  settings: Settings;
  events: Events;
  log: Logger;
  media: MediaRepository;
  recycled: RecycledRepository;
  blocklist: Blocklist;
  placer: Placer;
  binFolder: string;
}

/** The only way in which a file leaves the library. It is kept in the data folder for a while. */
export class RecycleBin {
  constructor(private readonly parts: Parts) {}

  async add(
    media: Pick<Media, 'title' | 'year' | 'root' | 'folder'>,
    trailer: Trailer,
    reason: string,
  ): Promise<void> {
    const { binFolder, recycled, events, log } = this.parts;
    const source = await trailerFile(media, trailer);
    const original = resolve(media.folder, trailer.path);
    const file = fitName(`${randomBytes(4).toString('hex')} ${basename(original)}`);

    // The original goes last, so that a crash leaves the file in both places, not in neither.
    let id: number | undefined;
    let writingIn = binFolder;
    try {
      await mkdir(binFolder, { recursive: true });
      await copyBytes(source, join(binFolder, file));
      const { root, folder } = media;
      id = await recycled.add({ label: labelOf(media), root, folder, file, reason, trailer });
      writingIn = dirname(original);
      await unlink(original);
    } catch (cause) {
      await rm(join(binFolder, file), { force: true }).catch(() => undefined);
      if (id !== undefined) await recycled.remove(id);
      throw writeFault(writingIn, cause);
    }
    await this.parts.media.forgetTrailer(trailer.id);
    log.info(`Moved ${original} to the recycle bin. ${reason}`);
    await events.emit('files:changed', {
      mediaId: trailer.mediaId,
      how: { change: 'recycled', detail: `${trailer.path}. ${reason}` },
    });
    await this.announce([await recycled.get(id)], []);
  }

  async list(page: {
    limit: number;
    offset: number;
  }): Promise<{ items: RecycledFile[]; total: number }> {
    const { items, total } = await this.parts.recycled.list(page);
    return { items: items.map((item) => this.view(item)), total };
  }

  /** Puts a file back, beside whatever has taken its name, and lifts any block on its video. */
  async restore(id: number): Promise<void> {
    const { recycled, placer, blocklist, events, binFolder } = this.parts;
    const item = await recycled.get(id);
    const { trailer } = item;
    const media = await this.parts.media.find(trailer.mediaId);
    const { root, folder } = media ?? item;
    if (!(await isMounted(root)) || !(await stat(folder).catch(() => false))) {
      throw new Problem('conflict', `${folder} is not there. Is the library mounted?`);
    }
    if (!(await stat(join(binFolder, item.file)).catch(() => false))) {
      throw new Problem('not-found', `${item.file} is no longer in ${binFolder}.`);
    }
    await placer.place({ file: join(binFolder, item.file), ...inPlaceOf(folder, trailer) });
    if (trailer.videoUrl) await blocklist.remove(trailer.mediaId, trailer.videoUrl);
    await this.discard([item]);
    await events.emit('files:changed', {
      mediaId: trailer.mediaId,
      how: { change: 'restored', detail: trailer.path },
    });
    await events.emit('media:changed', { ids: [trailer.mediaId] });
  }

  async remove(id: number): Promise<void> {
    await this.discard([await this.parts.recycled.get(id)]);
  }

  async empty(): Promise<void> {
    await this.discard(await this.parts.recycled.all());
  }

  /** Deletes what has been kept long enough, and what a crash left half-copied. Returns the count. */
  async expire(): Promise<number> {
    const { recycled, binFolder } = this.parts;
    const items = await recycled.all();
    const expired = items.filter((item) => (this.expiryOf(item) ?? Infinity) <= Date.now());
    await this.discard(expired);

    const known = new Set(items.map(({ file }) => file));
    for (const name of await readdir(binFolder).catch(() => [])) {
      if (known.has(name) || !/^[0-9a-f]{8} /.test(name)) continue;
      const { mtimeMs } = await stat(join(binFolder, name));
      const expiry = this.expiryOf({ removedAt: mtimeMs }) ?? Infinity;
      if (expiry <= Date.now()) await rm(join(binFolder, name), { force: true });
    }
    return expired.length;
  }

  private async discard(items: Recycled[]): Promise<void> {
    for (const { id, file } of items) {
      await rm(join(this.parts.binFolder, file), { force: true });
      await this.parts.recycled.remove(id);
    }
    if (items.length > 0) await this.announce([], items);
  }

  private async announce(added: Recycled[], removed: Recycled[]): Promise<void> {
    await this.parts.events.emit('recycle-bin:changed', {
      added: added.map((item) => this.view(item)),
      removed: removed.map(({ id }) => id),
      total: await this.parts.recycled.count(),
    });
  }

  private expiryOf({ removedAt }: { removedAt: number }): number | null {
    const { recycleDays } = this.parts.settings.current;
    return recycleDays === 0 ? null : removedAt + recycleDays * DAY;
  }

  private view(item: Recycled): RecycledFile {
    const expiry = this.expiryOf(item);
    const { id, mediaId, mediaKind, label, reason } = item;
    return {
      ...{ id, mediaId, mediaKind, label, reason },
      path: resolve(item.folder, item.trailer.path),
      size: item.trailer.size,
      removedAt: new Date(item.removedAt).toISOString(),
      expiresAt: isoOrNull(expiry),
    };
  }
}
