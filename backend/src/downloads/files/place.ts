import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rmdir, stat, unlink } from 'node:fs/promises';
import { basename, dirname, join, posix, relative as relativeTo } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { fingerprintOf } from '../../files/fingerprint.js';
import { copyBytes, publish } from '../../files/publish.js';
import { requireRoom } from '../../files/room.js';
import { StorageProblem, writeFault } from '../../files/storage-problem.js';
import { isAbsence, isMounted } from '../../library/disk.js';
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
  /** The staged paths that `recover` must leave alone. */
  private readonly underWay = new Set<string>();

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
      await this.requireRoom(folder, size);
      return await this.placeIn(await makeFolders(folder, path, made), placement);
    } catch (error) {
      for (const each of made.reverse()) await rmdir(each).catch(() => undefined);
      throw signal?.aborted || !codeOf(error) ? error : writeFault(folder, error);
    }
  }

  /**
   * A file written to a bare mount point would make the share look mounted, and every trailer on
   * it look lost.
   */
  async requireRoom(folder: string, bytes: number): Promise<void> {
    await requireRoom(folder, bytes, this.settings.current.minFreeSpaceMb);
    if ((await isMounted(folder)) || !(await this.placements.hasFilesUnder(folder))) return;
    throw new StorageProblem(
      `${folder} is empty, though it held trailers. Is it mounted? ` +
        'If you emptied it yourself, make any folder in it.',
    );
  }

  /**
   * Finishes what a crash, a lost share or a full disk interrupted: a file that got its name is
   * recorded, and the rest removed. Returns the titles that have gained a file.
   */
  async recover(): Promise<number[]> {
    const notes = await this.placements.unfinished();
    const interrupted = notes.filter(({ stagedPath }) => !this.underWay.has(stagedPath));
    const gained: number[] = [];
    for (const { id, stagedPath, finalPath, trailer } of interrupted) {
      // While its share is away, the note stays for the next time.
      if (!(await removeStaged(stagedPath))) continue;
      const fingerprint = finalPath && (await fingerprintOf(finalPath).catch(() => undefined));
      if (trailer && fingerprint === trailer.fingerprint) {
        await this.placements.record(trailer);
        gained.push(trailer.mediaId);
      }
      await this.placements.end(id);
    }
    return gained;
  }

  private async placeIn(subfolder: string, placement: Placement): Promise<string> {
    const { file, folder, signal } = placement;
    // Hidden and without a video extension, so that neither Radarr nor a server picks it up.
    const staged = join(folder, subfolder, `.teasarr-${randomBytes(6).toString('hex')}.part`);
    const content = { size: (await stat(file)).size, fingerprint: await fingerprintOf(file) };
    let id: number | undefined;
    let isUnrecorded = false;
    this.underWay.add(staged);
    try {
      id = await this.placements.begin(staged);
      await copyBytes(file, staged, signal);
      await placement.makeRoom?.();
      for (let copy = 1; copy <= MAX_COPIES; copy++) {
        const relative = posix.join(subfolder, numbered(posix.basename(placement.path), copy));
        const final = join(folder, relative);
        const path = placement.trailer.root ? final : relative;
        const trailer = { ...placement.trailer, ...content, path };
        await this.placements.aim(id, final, trailer);
        if (!(await publish(staged, final))) continue;
        isUnrecorded = true;
        await this.placements.record(trailer);
        isUnrecorded = false;
        return path;
      }
      throw new Problem('conflict', `Every name for the video is taken in ${folder}.`);
    } finally {
      // Whatever cannot be finished now keeps its note, for `recover`.
      const isFinished = (await removeStaged(staged)) && !isUnrecorded;
      if (id !== undefined && isFinished) await this.placements.end(id).catch(() => undefined);
      this.underWay.delete(staged);
    }
  }
}

/** False if the file may still be there: a share that is away has no files either. */
async function removeStaged(path: string): Promise<boolean> {
  try {
    await unlink(path);
    return true;
  } catch (error) {
    const names = isAbsence(error) ? await readdir(dirname(path)).catch((): string[] => []) : [];
    return names.length > 0 && !names.includes(basename(path));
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
