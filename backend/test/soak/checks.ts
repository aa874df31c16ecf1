import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { execa } from 'execa';
import { filesIn } from '../files.js';
import { digestOf, folderOf, trailerOf, videoIdOf } from './library.js';
import type { World } from './world.js';

/** Each looks at the disk itself, with the server stopped, and returns what is wrong. */
export const CHECKS = {
  async 'each title has the right trailer, and it plays'({ library }: World) {
    const findings: string[] = [];
    for (const film of library.films.filter(({ ownTrailer }) => !ownTrailer)) {
      const seconds = await playingTime(join(library.path, folderOf(film), trailerOf(film)));
      if (Math.abs(seconds - film.seconds) < 1) continue;
      findings.push(`The trailer of ${film.title} plays for ${seconds} s, not ${film.seconds}.`);
    }
    return findings;
  },

  'there is no second trailer, and no litter'({ library, dataFolder, workFolder }: World) {
    const trailers = library.films.map((film) => join(folderOf(film), trailerOf(film)));
    const expected = new Set([...library.userFiles.keys(), ...trailers]);
    return [
      ...filesIn(library.path).filter((file) => !expected.has(file)),
      ...readdirSync(workFolder).map((name) => join('work', name)),
      ...filesIn(dataFolder).filter((file) => /^(\.env\.|backups\/\.)/.test(file)),
    ].map((file) => `${file} was left behind.`);
  },

  'the user’s files are byte for byte the same'({ library }: World) {
    return [...library.userFiles]
      .filter(([file, digest]) => digestIfThere(join(library.path, file)) !== digest)
      .map(([file]) => `${file} is not as the user left it.`);
  },

  'nothing half-written was ever visible'({ library }: World) {
    return [...library.sightings].flatMap(([file, digests]) => {
      const final = digestIfThere(join(library.path, file));
      return [...digests].some((seen) => seen !== final) ? `${file} was once something else.` : [];
    });
  },

  'the database is sound'({ database }: World) {
    return [
      `select integrity_check from pragma_integrity_check where integrity_check <> 'ok'`,
      `select 'A row of ' || "table" || ' has lost its parent.' from pragma_foreign_key_check`,
      `select 'The job ' || id || ' is still running.' from scheduler_jobs where status = 'running'`,
      `select 'Placing ' || stagedPath || ' was never finished.' from placements`,
      `select url || ' was blocked, though nothing is wrong with it.' from blockedVideos`,
    ].flatMap((query) => ask(database, query));
  },

  'the records match the disk'({ database, library }: World) {
    const recorded = ask(
      database,
      `select concat_ws(' ', folder || '/' || path, size, origin, substr(videoUrl, -11))
       from media left join trailers on mediaId = media.id`,
    );
    const expected = library.films.map((film) => {
      const file = join(library.path, folderOf(film), trailerOf(film));
      const origin = film.ownTrailer ? 'found' : `downloaded ${videoIdOf(film)}`;
      return `${file} ${statSync(file, { throwIfNoEntry: false })?.size} ${origin}`;
    });
    return [
      ...expected.filter((each) => !recorded.includes(each)).map((each) => `No record: ${each}`),
      ...recorded.filter((each) => !expected.includes(each)).map((each) => `Wrong record: ${each}`),
    ];
  },
} satisfies Record<string, (world: World) => string[] | Promise<string[]>>;

function digestIfThere(path: string): string | undefined {
  return existsSync(path) ? digestOf(path) : undefined;
}

function ask(database: string, query: string): string[] {
  const sqlite = new Sqlite(database, { readonly: true });
  try {
    return sqlite.prepare<[], string>(query).pluck().all();
  } finally {
    sqlite.close();
  }
}

const playingTimes = new Map<string | undefined, number>();

/** Decodes picture and sound to their end, once for each content. 0 if that fails. */
async function playingTime(file: string): Promise<number> {
  const digest = digestIfThere(file);
  if (!playingTimes.has(digest)) {
    const decode = '-map 0:v -map 0:a -progress pipe:1 -f null -'.split(' ');
    const args = ['-nostdin', '-v', 'error', '-xerror', '-i', file, ...decode];
    const { failed, stdout } = await execa(process.env.FFMPEG_PATH || 'ffmpeg', args, {
      reject: false,
    });
    const microseconds = [...stdout.matchAll(/^out_time_us=(\d+)/gm)].at(-1)?.[1];
    playingTimes.set(digest, failed ? 0 : Number(microseconds) / 1e6);
  }
  return playingTimes.get(digest)!;
}
