import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import pg from 'pg';
import { freePort } from '../../scripts/free-port.js';
import { launch, makeHome, type DatabaseServer } from './database-server.js';

/** Debian keeps each version's programs here, off the PATH. */
const VERSIONS = '/usr/lib/postgresql';

/** A real PostgreSQL on a free loopback port, which lets anyone in as `test`. */
export async function startPostgres(): Promise<DatabaseServer> {
  const versions = existsSync(VERSIONS) ? readdirSync(VERSIONS) : [];
  const home = makeHome(versions.map((version) => join(VERSIONS, version, 'bin')));
  await execa(
    'initdb',
    ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
    home.options,
  );
  const port = await freePort();
  const url = `postgres://test@127.0.0.1:${port}`;
  return launch(home, {
    // -F turns fsync off, and an empty -k leaves out the Unix socket.
    command: ['postgres', '-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', ''],
    signal: 'SIGQUIT',
    url,
    async query(statement) {
      const client = new pg.Client(`${url}/postgres`);
      await client.connect();
      await client.query(statement).finally(() => client.end());
    },
  });
}
