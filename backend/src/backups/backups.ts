import { createWriteStream, existsSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { databaseIn } from '../db/file.js';
import { Problem } from '../problem.js';
import { DAY } from '../time.js';
import {
  BACKUP_REASONS,
  backupFolder,
  checkBackup,
  shelve,
  withDraft,
  writeBackup,
} from './archive.js';

export const backupSchema = z
  .object({
    name: z.string(),
    reason: z.enum(BACKUP_REASONS),
    size: z.int(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'Backup' });

export type Backup = z.infer<typeof backupSchema>;

const NAME = new RegExp(`^teasarr-\\d{8}T\\d{9}Z-(${BACKUP_REASONS.join('|')})\\.backup$`);
const MAX_UPLOAD_BYTES = 2e9;

/** The backups in a data folder. */
export class Backups {
  private readonly folder: string;

  constructor(private readonly dataFolder: string) {
    this.folder = backupFolder(dataFolder);
  }

  /** The newest first. */
  async list(): Promise<Backup[]> {
    const names = existsSync(this.folder) ? await readdir(this.folder) : [];
    const ours = names.filter((name) => NAME.test(name)).sort();
    return Promise.all(ours.reverse().map((name) => describe(join(this.folder, name))));
  }

  pathOf(name: string): string {
    const path = join(this.folder, name);
    if (NAME.test(name) && existsSync(path)) return path;
    throw new Problem('not-found', 'There is no such backup.');
  }

  async create(reason: 'daily' | 'manual'): Promise<Backup> {
    const database = databaseIn(this.dataFolder);
    if (!existsSync(database)) {
      throw new Problem('not-found', `There is no database at ${database}. Check APP_DATA_DIR.`);
    }
    return describe(await writeBackup(database, reason));
  }

  /** Only daily backups expire, and only once a new one has been made. */
  async daily(keep: number): Promise<Backup> {
    // First, since they may be what leaves no room for a new one.
    await this.sweepDrafts();
    const backup = await this.create('daily');
    const dailies = (await this.list()).filter(({ reason }) => reason === 'daily');
    for (const { name } of dailies.slice(keep)) await this.remove(name);
    return backup;
  }

  async upload(content: AsyncIterable<Buffer>, announcedSize = 0): Promise<Backup> {
    checkSize(announcedSize);
    return withDraft(this.dataFolder, async (draft) => {
      await pipeline(limited(content), createWriteStream(draft));
      await checkBackup(draft, 'That file');
      return describe(await shelve(draft, 'upload'));
    });
  }

  async remove(name: string): Promise<void> {
    await rm(this.pathOf(name));
  }

  /** Left by a crash. A recent one may belong to a `teasarr backup` that is still running. */
  private async sweepDrafts(): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name);
      const stats = name.startsWith('.draft-') && (await stat(path).catch(() => undefined));
      if (stats && stats.mtimeMs < Date.now() - DAY) await rm(path, { recursive: true });
    }
  }
}

async function describe(path: string): Promise<Backup> {
  const name = basename(path);
  const { size, mtime } = await stat(path);
  return {
    name,
    reason: NAME.exec(name)?.[1] as Backup['reason'],
    size,
    createdAt: mtime.toISOString(),
  };
}

async function* limited(content: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    checkSize(size);
    yield chunk;
  }
}

function checkSize(size: number): void {
  if (size <= MAX_UPLOAD_BYTES) return;
  throw new Problem('too-large', 'That file is over 2 GB. Use `teasarr restore FILE` for it.');
}
