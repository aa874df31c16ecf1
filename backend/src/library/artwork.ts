import { hash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { ArtworkKind } from '../connections/adapter.js';
import { adapterFor } from '../connections/adapters.js';
import type { ConnectionRepository } from '../connections/repository.js';
import type { Logger } from '../log.js';
import { Problem } from '../problem.js';
import { libraryFile } from './library-file.js';
import type { Media, MediaRepository } from './media.js';

export interface Picture {
  type: string;
  bytes: Buffer;
}

interface Parts {
  media: MediaRepository;
  connections: ConnectionRepository;
  cacheFolder: string;
  log: Logger;
}

/** Posters and backdrops: from the connection, fetched when first asked for, or from the folder. */
export class Artwork {
  constructor(private readonly parts: Parts) {}

  async get(mediaId: number, kind: ArtworkKind): Promise<Picture> {
    const media = await this.parts.media.get(mediaId);
    const picture = (await this.fromConnection(media, kind)) ?? (await fromFolder(media, kind));
    if (!picture) throw new Problem('not-found', `${media.title} has no ${kind}.`);
    return picture;
  }

  private async fromConnection(media: Media, kind: ArtworkKind): Promise<Picture | undefined> {
    const { connections, cacheFolder, log } = this.parts;
    const source = media.sources.find(({ entry }) => entry.artwork?.[kind]);
    if (!source) return undefined;

    const { connectionId, entry } = source;
    const name = hash('sha1', `${connectionId} ${entry.externalId} ${entry.artwork?.[kind]}`);
    const cached = await readFile(join(cacheFolder, name)).catch(() => undefined);
    if (cached) return asPicture(cached);

    let picture: Picture | undefined;
    try {
      const adapter = adapterFor(await connections.get(connectionId));
      picture = asPicture(await adapter.artwork?.(entry.externalId, kind));
      if (picture) {
        await mkdir(cacheFolder, { recursive: true });
        await writeFileAtomic(join(cacheFolder, name), picture.bytes, { fsync: false });
      }
    } catch (err) {
      log.debug({ err }, `Could not fetch or keep the ${kind} of ${media.title}`);
    }
    return picture;
  }
}

async function fromFolder(media: Media, kind: ArtworkKind): Promise<Picture | undefined> {
  const file = kind === 'poster' ? media.posterFile : media.backdropFile;
  return file ? asPicture(await readFile(await libraryFile(media, file))) : undefined;
}

const SIGNATURES = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e47/,
  'image/webp': /^52494646.{8}57454250/,
};

/** Goes by the bytes, so that a page or a script is never served as a picture. */
function asPicture(bytes: Buffer | undefined): Picture | undefined {
  const start = bytes?.toString('hex', 0, 12) ?? '';
  const type = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  return bytes && type ? { type, bytes } : undefined;
}
