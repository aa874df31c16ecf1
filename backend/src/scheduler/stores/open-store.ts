import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { unescape } from 'node:querystring';
import {
  codeOf,
  InvalidOptionError,
  messageOf,
  SchedulerError,
  StoreBusyError,
} from '../errors.js';
import { JsonFileStore } from './json/json-file-store.js';
import { MemoryStore } from './memory/memory-store.js';
import { connect } from './sql/connect.js';
import type { Store } from './store.js';

const FORMS =
  'memory:, json:///file.json, sqlite:///relative.db, sqlite:////absolute.db, ' +
  'postgres://user:password@host/database or mysql://user:password@host/database';

/**
 * Opens a store, and checks that it can be used. The URL is `memory:`, `json:///relative.json`,
 * `sqlite:///relative.db` (four slashes for an absolute path), `postgres://`, `postgresql://`,
 * `mysql://` or `mariadb://`. The servers need the package `pg` or `mysql2`. A file that does not
 * exist is made, unless `mustExist` is set.
 */
export async function openStore(url: string, { mustExist = false } = {}): Promise<Store> {
  const [, name = '', rest = ''] = /^([a-z]+)(?::(.*))?$/is.exec(String(url).trim()) ?? [];
  const scheme = name.toLowerCase();
  let store: Store | undefined;
  try {
    const file = scheme === 'json' || scheme === 'sqlite' ? resolve(toPath(rest)) : undefined;
    const isNew = file !== undefined && !existsSync(file);
    if (isNew && mustExist) {
      const remedy = 'Check the path: a relative one follows three slashes, an absolute one four.';
      throw new InvalidOptionError(`There is no store at ${file}. ${remedy}`);
    }
    store = await create(scheme, rest);
    await store
      .read((records) => records.earliestWait())
      .catch((error: unknown) => {
        // A busy store is a working one.
        if (!(error instanceof StoreBusyError)) throw error;
      });
    // A JSON store writes nothing until its first change, and an empty file is an empty store.
    if (isNew && scheme === 'json') await writeFile(file, '', { flag: 'a' });
    return store;
  } catch (error) {
    await store?.close?.();
    if (error instanceof SchedulerError) throw error;
    // Neither the URL nor the driver's error is passed on, since both may hold the password.
    const reason = error instanceof AggregateError ? codeOf(error) : messageOf(error);
    throw new InvalidOptionError(`The ${scheme} store cannot be opened: ${reason}`);
  }
}

async function create(scheme: string, rest: string): Promise<Store> {
  switch (scheme) {
    case 'memory':
      return new MemoryStore();
    case 'json':
      return new JsonFileStore({ path: toPath(rest) });
    case 'sqlite':
      return connect('sqlite', toPath(rest));
    case 'postgres':
    case 'postgresql':
      return connect('postgres', toServerUrl('postgres', rest));
    case 'mysql':
    case 'mariadb':
      return connect('mysql', toServerUrl('mysql', rest));
    default:
      throw new InvalidOptionError(`That is not a store's URL. Use ${FORMS}.`);
  }
}

function toPath(rest: string): string {
  if (/^\/\/\/./.test(rest)) return unescape(rest.slice(3));
  throw new InvalidOptionError(`A file's URL needs three slashes and then its path. Use ${FORMS}.`);
}

/** An unescaped "/", "?" or "#" in a password would make part of it the host or the database. */
function toServerUrl(scheme: string, rest: string): string {
  const url = `${scheme}:${rest}`;
  if (/^\/\/[^/?#]*\/[^@?#]+(\?[^@#]*)?$/.test(rest) && URL.canParse(url)) return url;
  throw new InvalidOptionError(
    `The URL must be like ${scheme}://user:password@host/database, with any "@", "/", "?" or "#" ` +
      'in the password percent-encoded.',
  );
}
