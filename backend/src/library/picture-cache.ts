import { hash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { pruneCache } from '../files/prune-cache.js';
import { DAY } from '../time.js';

const MAX_BYTES = 512 * 1024 ** 2;
/** Well within the six months that TMDB's terms allow. */
const MAX_AGE = 90 * DAY;

/** Pictures on disk, bounded in size and age. The oldest go first. */
export class PictureCache {
  private sincePruning = 0;

  constructor(
    private readonly folder: string,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  read(key: string): Promise<Buffer | undefined> {
    return readFile(join(this.folder, hash('sha1', key))).catch(() => undefined);
  }

  async write(key: string, bytes: Buffer): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    await writeFileAtomic(join(this.folder, hash('sha1', key)), bytes, { fsync: false });
    this.sincePruning += bytes.length;
    if (this.sincePruning > this.maxBytes / 20) await this.prune();
  }

  async prune(): Promise<void> {
    this.sincePruning = 0;
    await pruneCache(this.folder, { maxBytes: this.maxBytes, maxAge: MAX_AGE });
  }
}
