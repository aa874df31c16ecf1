import { hash } from 'node:crypto';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { Settings } from '../../config/settings.js';
import { pruneCache } from '../../files/prune-cache.js';
import { requireRoom } from '../../files/room.js';
import { Problem } from '../../problem.js';
import { runTool } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import { DAY } from '../../time.js';
import { causeOf } from '../convert/ffmpeg.js';
import { remuxArgs } from './plan.js';
import type { Remux } from './schemas.js';

interface Parts {
  settings: Settings;
  tools: Tools;
  folder: string;
}

const MAX_BYTES = 1024 ** 3;
const MAX_AGE = 7 * DAY;

/** Copies that a browser can play. They are whole files, since a stream would allow no seeking. */
export class RemuxCache {
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly parts: Parts,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  /** Why no copy of this file can be kept, if that is so. */
  async obstacleTo(source: string): Promise<string | undefined> {
    const { size } = await stat(source);
    if (size > this.maxBytes) return 'The file is too large to be repacked for this browser.';
    return undefined;
  }

  /** The copy's path. Those who ask at the same time share one run of ffmpeg. */
  async copyOf(source: string, remux: Remux): Promise<string> {
    const { size, mtimeMs } = await stat(source);
    const name = hash('sha1', [source, size, mtimeMs, remux.audio].join());
    const copy = join(this.parts.folder, `${name}.${remux.container}`);
    const isThere = () => stat(copy).then(Boolean, () => false);
    if (await isThere()) return copy;
    await this.oneAtATime(async () => (await isThere()) || this.write(source, size, remux, copy));
    return copy;
  }

  prune(): Promise<void> {
    return this.oneAtATime(() => this.makeRoom(0));
  }

  private async write(source: string, size: number, remux: Remux, copy: string): Promise<void> {
    const { folder, settings, tools } = this.parts;
    const obstacle = await this.obstacleTo(source);
    if (obstacle) throw new Problem('conflict', obstacle);
    await mkdir(folder, { recursive: true });
    await this.makeRoom(size);
    await requireRoom(folder, size, settings.current.minFreeSpaceMb);

    const part = `${copy}.part`;
    try {
      const args = remuxArgs(source, remux, part);
      const result = await runTool(tools.program('ffmpeg'), args, { timeout: 300_000 });
      if (!result.ok)
        throw new Problem('conflict', `ffmpeg could not repack the file: ${causeOf(result)}.`);
      await rename(part, copy);
    } finally {
      await rm(part, { force: true });
    }
  }

  private makeRoom(bytes: number): Promise<void> {
    return pruneCache(this.parts.folder, { maxBytes: this.maxBytes - bytes, maxAge: MAX_AGE });
  }
}
