import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, rmdir, stat } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import { describeWriteFault } from '../files/folder-access.js';
import { copyBytes, publish } from '../files/publish.js';
import type { Media } from '../library/media.js';
import { stemOf } from '../naming/video-files.js';
import { isDiscIndex } from '../naming/video-role.js';
import { codeOf, Problem } from '../problem.js';
import { renderFileName } from '../profiles/file-name.js';
import type { Profile } from '../profiles/repository.js';
import type { NewTrailer, PlacementRepository } from './placements.js';
import type { Prepared } from './prepare.js';

const MAX_COPIES = 20;

/** Where the profile puts this title's trailer, relative to its folder. */
export function trailerPath(media: Media, profile: Profile, copy = 1): string {
  const isFilm = media.kind === 'movie';
  const isDisc = isFilm && media.videoFile !== null && isDiscIndex(media.videoFile);
  const video = isFilm && !isDisc && media.videoFile ? posix.basename(media.videoFile) : null;
  const values = { ...media, videoStem: video ? stemOf(video) : undefined, extension: 'mp4' };
  const path = renderFileName(
    isFilm ? profile.movieFileName : profile.seriesFileName,
    values,
    copy,
  );
  // A disc has no file to be named after, and Emby looks for its trailers only in a folder.
  return isDisc && !path.includes('/') ? `Trailers/${path}` : path;
}

/** Puts finished files into the library: whole or not at all, and never over another file. */
export class Placer {
  constructor(private readonly placements: PlacementRepository) {}

  /** Returns the new file's path within the title's folder. */
  async place(prepared: Prepared, media: Media, profile: Profile, signal: AbortSignal) {
    const made: string[] = [];
    try {
      const subfolder = await makeFolders(media.folder, trailerPath(media, profile), made);
      // Hidden and without a video extension, so that neither Radarr nor a server picks it up.
      const staged = join(
        media.folder,
        subfolder,
        `.teasarr-${randomBytes(6).toString('hex')}.part`,
      );
      const trailer = await describe(prepared, media, profile);
      const id = await this.placements.begin(staged);
      try {
        await copyBytes(prepared.file, staged, signal);
        for (let copy = 1; copy <= MAX_COPIES; copy++) {
          const path = posix.join(subfolder, basename(trailerPath(media, profile, copy)));
          await this.placements.aim(id, join(media.folder, path), { ...trailer, path });
          if (!(await publish(staged, join(media.folder, path)))) continue;
          await this.placements.record({ ...trailer, path });
          return path;
        }
        throw new Problem('conflict', `Every name for the trailer is taken in ${media.folder}.`);
      } finally {
        await rm(staged, { force: true });
        await this.placements.end(id);
      }
    } catch (error) {
      for (const folder of made.reverse()) await rmdir(folder).catch(() => undefined);
      if (error instanceof Problem || signal.aborted || !codeOf(error)) throw error;
      throw new Problem('unavailable', describeWriteFault(media.folder, error), { cause: error });
    }
  }

  /** Finishes what a crash interrupted: a file that got its name is recorded, the rest removed. */
  async recover(): Promise<void> {
    for (const { id, stagedPath, finalPath, trailer } of await this.placements.unfinished()) {
      // While its share is away, the note stays for the next start.
      if (!(await stat(dirname(stagedPath)).catch(() => false))) continue;
      const placed = finalPath && (await stat(finalPath).catch(() => undefined));
      if (trailer && placed && placed.size === trailer.size) await this.placements.record(trailer);
      const removed = await rm(stagedPath, { force: true }).then(
        () => true,
        () => false,
      );
      if (removed) await this.placements.end(id);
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

async function describe(
  { file, probe, video }: Prepared,
  media: Media,
  profile: Profile,
): Promise<Omit<NewTrailer, 'path'>> {
  const { pixelFormat, ...facts } = probe;
  return {
    ...facts,
    mediaId: media.id,
    profileId: profile.id,
    origin: 'downloaded',
    size: (await stat(file)).size,
    addedAt: Date.now(),
    videoUrl: video.url,
    videoTitle: video.title,
  };
}
