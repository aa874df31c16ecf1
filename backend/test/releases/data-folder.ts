import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Settings } from '../../src/config/settings.js';
import { createLogger } from '../../src/log.js';
import { buildServer } from '../../src/server.js';
import { API_KEY } from '../api-client.js';
import { radarrMovie } from '../stand-ins/arr.js';

/** What a recorded data folder has in place of the recording machine's folder and port. */
export const LIBRARY = '/media';
export const RADARR_URL = 'http://radarr.invalid:7878';
export const OWNER = { username: 'owner', password: 'a long password' };

export function radarrFilms(library: string) {
  const path = join(library, 'films/Salt Road (2019)');
  return [
    radarrMovie({ id: 1, title: 'Salt Road', year: 2019, path, file: 'salt.mkv', images: [] }),
  ];
}

/** Replaces text wherever the database holds it. */
export function replaceInDatabase(dataFolder: string, replacements: Record<string, string>) {
  const db = new Sqlite(join(dataFolder, 'teasarr.db'));
  const columns =
    db.prepare(`select t.name as tableName, c.name from pragma_table_list t, pragma_table_info(t.name) c
    where t.type = 'table' and t.name not like 'sqlite_%'`);
  for (const { tableName, name } of columns.all() as Record<string, string>[]) {
    const update = db.prepare(`update "${tableName}" set "${name}" = replace("${name}", :from, :to)
      where typeof("${name}") = 'text' and instr("${name}", :from)`);
    for (const [from, to] of Object.entries(replacements)) update.run({ from, to });
  }
  db.exec('vacuum').close();
}

/** Opens a data folder without starting its jobs, so that nothing in it changes. */
export async function atRest(dataFolder: string) {
  const server = await buildServer(new Settings(dataFolder, {}), createLogger('silent'));
  await server.http.ready();
  const call = (method: 'GET' | 'POST', path: string, payload?: object) =>
    server.http.inject({
      method,
      url: `/api/v1${path}`,
      payload,
      headers: { 'x-api-key': API_KEY },
    });
  return {
    ...{ server, call },
    async replies(paths: string[]) {
      const replies: Record<string, any> = {};
      for (const path of paths) replies[path] = (await call('GET', path)).json();
      return replies;
    },
  };
}
