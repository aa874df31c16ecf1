import { hash, randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  watch,
  type FSWatcher,
} from 'node:fs';
import { join } from 'node:path';
import { addFiles } from '../files.js';
import { radarrMovie, type ArrItem } from '../stand-ins/arr.js';
import { makeVideoFile } from '../stand-ins/streams.js';
import type { Film } from './plan.js';

export const folderOf = ({ title, year }: Film) => `${title} (${year})`;
const stemOf = ({ title, year }: Film) => `${title.replaceAll(' ', '.')}.${year}.1080p`;
export const videoIdOf = ({ id }: Film) => `soak${String(id).padStart(7, '0')}`;
export const digestOf = (path: string) => hash('sha1', readFileSync(path));

/** The one trailer that the film must end up with, relative to its folder. */
export function trailerOf(film: Film): string {
  return film.ownTrailer === 'in-folder' ? 'Trailers/Mine.mp4' : `${stemOf(film)}-trailer.mp4`;
}

/** The user's films, on a share that can go away. */
export class Library {
  readonly path: string;
  /** The digest of each file that the user put there. */
  readonly userFiles = new Map<string, string>();
  /** Each content that was ever seen under a name that a media server would read. */
  readonly sightings = new Map<string, Set<string>>();
  private readonly watchers: FSWatcher[] = [];
  private readonly elsewhere: string;

  constructor(
    disk: string,
    readonly films: Film[],
  ) {
    this.path = join(disk, 'movies');
    this.elsewhere = join(disk, 'away');
  }

  async create(): Promise<void> {
    const ownTrailer = readFileSync(await makeVideoFile('mp4', 45));
    for (const film of this.films) {
      const stem = stemOf(film);
      const files = {
        [`${stem}.mkv`]: randomBytes(20_000),
        ...(film.ownTrailer && { [trailerOf(film)]: ownTrailer }),
        ...(film.hasSidecars && {
          [`${stem}.nfo`]: `<movie><title>${film.title}</title></movie>`,
          [`${stem}.en.srt`]: `1\n00:00:01,000 --> 00:00:02,000\n${film.title}\n`,
          'notes.part': 'The user’s, though it looks like litter.',
        }),
      };
      const folder = folderOf(film);
      addFiles(join(this.path, folder), files);
      for (const [name, content] of Object.entries(files))
        this.userFiles.set(join(folder, name), hash('sha1', content));
      const watcher = watch(join(this.path, folder), (_, name) => {
        if (name && !name.startsWith('.')) this.look(join(folder, name));
      });
      this.watchers.push(watcher);
    }
  }

  inRadarr(film: Film): ArrItem {
    const { id, title, year } = film;
    return radarrMovie({
      ...{ id, title, year, path: join(this.path, folderOf(film)), file: `${stemOf(film)}.mkv` },
      youTubeTrailerId: film.isLinked ? videoIdOf(film) : '',
    });
  }

  /** Files that are open stay so, as after a lazy unmount. */
  vanish({ mountPoint }: { mountPoint: boolean }): void {
    renameSync(this.path, this.elsewhere);
    if (mountPoint) mkdirSync(this.path);
  }

  /** Returns what was written where the share belongs while it was away. */
  comeBack(): string[] {
    const strays = existsSync(this.path) ? readdirSync(this.path) : [];
    rmSync(this.path, { recursive: true, force: true });
    renameSync(this.elsewhere, this.path);
    return strays;
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
  }

  private look(file: string): void {
    for (const root of [this.path, this.elsewhere]) {
      try {
        const digest = digestOf(join(root, file));
        this.sightings.set(file, (this.sightings.get(file) ?? new Set()).add(digest));
      } catch {
        // The share is in the other place, or this is a folder.
      }
    }
  }
}
