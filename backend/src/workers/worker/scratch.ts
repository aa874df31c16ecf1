import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { WorkFolder } from '../../downloads/work-folder.js';
import { requireRoom } from '../../files/room.js';

const TOUCH_GAP = 30_000;
const ABANDONED_AFTER = 10 * TOUCH_GAP;

/** A work folder that several workers may share: each keeps its own parts of it looking fresh. */
export class Scratch {
  constructor(private readonly path: string) {}

  async lend<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
    return new WorkFolder(this.path).lend((folder) => {
      const touch = () => utimes(folder, new Date(), new Date()).catch(() => undefined);
      const timer = setInterval(touch, TOUCH_GAP);
      return work(folder).finally(() => clearInterval(timer));
    });
  }

  /** Removes what killed workers left behind, and throws unless there is then room to work. */
  async prepare(floorMb: number): Promise<void> {
    await mkdir(this.path, { recursive: true });
    for (const name of await readdir(this.path)) {
      const folder = join(this.path, name);
      const stats = await stat(folder).catch(() => undefined);
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER)
        await rm(folder, { recursive: true, force: true });
    }
    await requireRoom(this.path, 0, floorMb);
  }
}
