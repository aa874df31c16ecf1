import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';

const PREFIX = 'download-';

/** Where files are fetched and converted, outside any library. */
export class WorkFolder {
  constructor(private readonly path: string) {}

  /** Lends a private folder, and removes it however the work ends. */
  async lend<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
    await mkdir(this.path, { recursive: true });
    const folder = await mkdtemp(join(this.path, PREFIX));
    try {
      return await work(folder);
    } finally {
      await remove(folder);
    }
  }

  /** Removes what a crash left behind. */
  async sweep(): Promise<void> {
    for (const name of await readdir(this.path).catch(() => [])) {
      if (name.startsWith(PREFIX)) await remove(join(this.path, name));
    }
  }
}

/** What cannot go now goes at the next start. It must fail neither a download nor the start. */
async function remove(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}
