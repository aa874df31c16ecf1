import { appendFileSync, copyFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { CHECKS } from './checks.js';
import { folderOf, trailerOf } from './library.js';
import { until } from './until.js';
import type { World } from './world.js';

/** Spoils a good result in one way for each check, and names the checks that do not notice. */
export async function findBlindChecks(world: World): Promise<string[]> {
  const { library, database } = world;
  const [first, second, third] = library.films
    .filter(({ ownTrailer }) => !ownTrailer)
    .map((film) => join(folderOf(film), trailerOf(film)));
  const at = (file: string) => join(library.path, file);
  const [userFile] = library.userFiles.keys();
  const execute = (query: string) => new Sqlite(database).exec(query).close();

  // In this order, no check is helped by the damage that was meant for another.
  const spoilers: Record<keyof typeof CHECKS, () => unknown> = {
    async 'nothing half-written was ever visible'() {
      const whole = readFileSync(at(third));
      truncateSync(at(third), 1000);
      await until('the cut file is seen', () => library.sightings.get(third)!.size > 1);
      writeFileSync(at(third), whole);
    },
    'the records match the disk': () => execute('update trailers set size = 1 where id = 1'),
    'the database is sound': () =>
      execute(`update scheduler_jobs set status = 'running' where id = 1`),
    'the user’s files are byte for byte the same': () => appendFileSync(at(userFile), '!'),
    'there is no second trailer, and no litter': () => writeFileSync(at(`${first}.part`), ''),
    'each title has the right trailer, and it plays': () => copyFileSync(at(second), at(first)),
  };

  const blind: string[] = [];
  for (const name of Object.keys(spoilers) as (keyof typeof CHECKS)[]) {
    await spoilers[name]();
    if ((await CHECKS[name](world)).length === 0) blind.push(`This check cannot fail: ${name}.`);
  }
  if (blind.length === 0) console.log('Each check failed once the result was spoiled for it.');
  return blind;
}
