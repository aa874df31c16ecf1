import { hash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';

const MAX_BYTES = 512 * 1024 ** 2;
/** Well within the six months that TMDB's terms allow. */
const MAX_AGE = 90 * 86_400_000;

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
    const files = [];
    for (const name of await readdir(this.folder).catch(() => [])) {
      const facts = await stat(join(this.folder, name)).catch(() => undefined);
      if (facts?.isFile()) files.push({ name, size: facts.size, at: facts.mtimeMs });
    }
    let total = 0;
    for (const { name, size, at } of files.sort((a, b) => b.at - a.at)) {
      total += size;
      if (total <= this.maxBytes && at > Date.now() - MAX_AGE) continue;
      await rm(join(this.folder, name), { force: true });
    }
  }
}
