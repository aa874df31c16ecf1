import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, rmdir, stat } from 'node:fs/promises';
import { dirname, join, posix, relative as relativeTo } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { fingerprintOf } from '../../files/fingerprint.js';
import { describeWriteFault } from '../../files/folder-access.js';
import { copyBytes, publish } from '../../files/publish.js';
import { requireRoom } from '../../files/room.js';
import type { Trailer } from '../../library/media.js';
import { codeOf, Problem } from '../../problem.js';
import { numbered } from '../../profiles/file-name.js';
import type { NewTrailer, PlacementRepository } from './placements.js';

export interface Placement {
  /** The finished file, outside the library. */
  file: string;
  /** It must exist already. */
  folder: string;
  /** Relative to the folder. If the name is taken, the file gets a number. */
  path: string;
  trailer: Omit<NewTrailer, 'path' | 'size'>;
  /** Runs once the new file is safely on the library's disk, and before it gets its name. */
  makeRoom?(): Promise<void>;
  signal?: AbortSignal;
}

/** For a file that takes the place, and the record, of one that has been there. */
export function inPlaceOf(titleFolder: string, former: Trailer): Omit<Placement, 'file'> {
  const { id, path, size, checkedAs, ...trailer } = former;
  const { root } = trailer;
  return root
    ? { folder: root, path: relativeTo(root, path), trailer }
    : { folder: titleFolder, path, trailer };
}

const MAX_COPIES = 50;

/** Puts finished files into the library: whole or not at all, and never over another file. */
export class Placer {
  constructor(
    private readonly placements: PlacementRepository,
    private readonly settings: Settings,
  ) {}

  /** Returns the new file's path as it is recorded. */
  async place(placement: Placement): Promise<string> {
    const { folder, path, signal } = placement;
    const made: string[] = [];
    try {
      const { size } = await stat(placement.file);
      await requireRoom(folder, size, this.settings.current.minFreeSpaceMb);
      return await this.placeIn(await makeFolders(folder, path, made), placement);
    } catch (error) {
      for (const each of made.reverse()) await rmdir(each).catch(() => undefined);
      if (error instanceof Problem || signal?.aborted || !codeOf(error)) throw error;
      throw new Problem('unavailable', describeWriteFault(folder, error), { cause: error });
    }
  }

  /** Finishes what a crash interrupted: a file that got its name is recorded, the rest removed. */
  async recover(): Promise<void> {
    for (const { id, stagedPath, finalPath, trailer } of await this.placements.unfinished()) {
      // While its share is away, the note stays for the next start.
      if (!(await stat(dirname(stagedPath)).catch(() => false))) continue;
      const placed = finalPath && (await stat(finalPath).catch(() => undefined));
      if (trailer && placed && placed.size === trailer.size) await this.placements.record(trailer);
      await rm(stagedPath, { force: true }).then(
        () => this.placements.end(id),
        () => undefined,
      );
    }
  }

  private async placeIn(subfolder: string, placement: Placement): Promise<string> {
    const { file, folder, signal } = placement;
    // Hidden and without a video extension, so that neither Radarr nor a server picks it up.
    const staged = join(folder, subfolder, `.teasarr-${randomBytes(6).toString('hex')}.part`);
    const content = { size: (await stat(file)).size, fingerprint: await fingerprintOf(file) };
    const id = await this.placements.begin(staged);
    try {
      await copyBytes(file, staged, signal);
      await placement.makeRoom?.();
      for (let copy = 1; copy <= MAX_COPIES; copy++) {
        const relative = posix.join(subfolder, numbered(posix.basename(placement.path), copy));
        const final = join(folder, relative);
        const path = placement.trailer.root ? final : relative;
        const trailer = { ...placement.trailer, ...content, path };
        await this.placements.aim(id, final, trailer);
        if (!(await publish(staged, final))) continue;
        await this.placements.record(trailer);
        return path;
      }
      throw new Problem('conflict', `Every name for the video is taken in ${folder}.`);
    } finally {
      await rm(staged, { force: true });
      await this.placements.end(id);
    }
  }
}

/**
 * Makes the folders of `path` below the title's own, which it never makes, and returns them as the
 * disk spells them: an existing `trailers` is used for `Trailers`.
 */
async function makeFolders(titleFolder: string, path: string, made: string[]): Promise<string> {
  let found = '';
  for (const name of path.split('/').slice(0, -1)) {
    const names = await readdir(join(titleFolder, found));
    const existing = names.includes(name)
      ? name
      : names.find((other) => other.toLowerCase() === name.toLowerCase());
    found = posix.join(found, existing ?? name);
    if (existing) continue;
    await mkdir(join(titleFolder, found));
    made.push(join(titleFolder, found));
  }
  return found;
}
