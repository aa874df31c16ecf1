import { Redis } from 'ioredis';
import { freePort } from '../../scripts/free-port.js';
import { launch, makeHome, type DatabaseServer } from './database-server.js';

export const REDIS_PASSWORD = 'p@ss-of-the-queue';

/** A real Redis on a free loopback port. It writes nothing to disk, so it restarts empty. */
export async function startRedis(): Promise<DatabaseServer> {
  const port = String(await freePort());
  const url = `redis://:${encodeURIComponent(REDIS_PASSWORD)}@127.0.0.1:${port}`;
  const flags = ['--port', port, '--save', '', '--requirepass', REDIS_PASSWORD];
  const server = await launch(makeHome([]), {
    command: ['redis-server', '--bind', '127.0.0.1', ...flags],
    signal: 'SIGKILL',
    url,
    async query() {
      const client = new Redis(url, { retryStrategy: () => null }).on('error', () => undefined);
      await client.ping().finally(() => client.disconnect());
    },
  });
  // Its databases have numbers, and are there from the start.
  let count = 0;
  return { ...server, createDatabase: async () => `${url}/${count++}` };
}
