import { readFile, stat } from 'node:fs/promises';
import pLimit from 'p-limit';
import type { ArtworkKind } from '../connections/adapter.js';
import { adapterFor } from '../connections/adapters.js';
import type { ConnectionRepository } from '../connections/repository.js';
import type { Logger } from '../log.js';
import type { Tmdb } from '../picking/tmdb/tmdb.js';
import { Problem } from '../problem.js';
import type { Tools } from '../system/tools.js';
import { libraryFile } from './library-file.js';
import type { Media, MediaRepository } from './media.js';
import type { PictureCache } from './picture-cache.js';
import { asPicture, thumbnail, type Picture } from './picture.js';

interface Parts {
  media: MediaRepository;
  connections: ConnectionRepository;
  pictures: PictureCache;
  tmdb: Pick<Tmdb, 'picture'>;
  tools: Tools;
  log: Logger;
}

/** A place that may have the picture. Its key changes when the picture does. */
interface Origin {
  key: string;
  read(): Promise<Buffer | undefined>;
}

const WIDTHS = { poster: 500, backdrop: 1280 };
const FETCHES_AT_ONCE = 4;

/** Posters and backdrops, fetched when first asked for: from a connection, the folder or TMDB. */
export class Artwork {
  private readonly limit = pLimit(FETCHES_AT_ONCE);

  constructor(private readonly parts: Parts) {}

  async get(mediaId: number, kind: ArtworkKind): Promise<Picture> {
    const { pictures, log } = this.parts;
    const media = await this.parts.media.get(mediaId);
    let certain = true;
    const doubt = (err: unknown): undefined => {
      certain = false;
      log.debug({ err }, `Could not fetch the ${kind} of ${media.title}`);
    };
    for await (const origin of this.origins(media, kind, doubt)) {
      const picture =
        asPicture(await pictures.read(origin.key)) ??
        (await this.limit(() => this.fetch(origin, kind)).catch(doubt));
      if (picture) return picture;
    }
    if (certain && kind === 'poster') {
      await this.parts.media.update(mediaId, { lackedPoster: media.remotePoster ?? '' });
    }
    throw new Problem('not-found', `${media.title} has no ${kind}.`);
  }

  private async *origins(
    media: Media,
    kind: ArtworkKind,
    doubt: (error: unknown) => undefined,
  ): AsyncGenerator<Origin> {
    const { connections, tmdb } = this.parts;
    for (const { connectionId, entry } of media.sources) {
      if (!entry.artwork?.[kind]) continue;
      yield {
        key: `${connectionId} ${entry.externalId} ${kind} ${entry.artwork[kind]}`,
        read: async () =>
          adapterFor(await connections.get(connectionId)).artwork?.(entry.externalId, kind),
      };
    }
    const name = kind === 'poster' ? media.posterFile : media.backdropFile;
    const path = name && (await libraryFile(media, name).catch(doubt));
    const file = path && (await stat(path).catch(doubt));
    if (path && file)
      yield { key: `${path} ${file.size} ${file.mtimeMs}`, read: () => readFile(path) };
    const { tmdbId } = media.facts;
    if (!tmdbId) return;
    yield {
      key: `tmdb ${media.kind} ${tmdbId} ${kind}`,
      read: () => tmdb.picture(media.kind, tmdbId, kind),
    };
  }

  private async fetch(origin: Origin, kind: ArtworkKind): Promise<Picture | undefined> {
    const { pictures, tools, log } = this.parts;
    const original = asPicture(await origin.read());
    if (!original) return undefined;
    const picture = await thumbnail(original, WIDTHS[kind], tools.program('ffmpeg'));
    await pictures.write(origin.key, picture.bytes).catch((err: unknown) => {
      log.debug({ err }, 'Could not keep a picture');
    });
    return picture;
  }
}
