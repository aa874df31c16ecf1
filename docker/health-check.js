// Reads the settings as the server does, because APP_PORT and APP_HOST may be only in `.env`.
import { get } from 'node:http';
import { join } from 'node:path';
import { findDataFolder } from '../backend/dist/config/data-folder.js';
import { definitions } from '../backend/dist/config/definitions.js';
import { readEnvFile } from '../backend/dist/config/env-file.js';
import { become, isRoot, wantedUser } from './user.js';

const LOOPBACK = { '': '127.0.0.1', '0.0.0.0': '127.0.0.1', '::': '127.0.0.1' };

try {
  const dataFolder = findDataFolder(process.env);
  if (isRoot()) become(wantedUser(dataFolder));
  // Only these two: a running server outlives a bad value in any other setting.
  const saved = readEnvFile(join(dataFolder, '.env'));
  const [host, port] = [definitions.host, definitions.port].map(({ variable, schema }) =>
    schema.parse(process.env[variable]?.trim() || saved[variable]?.trim() || undefined),
  );

  // Not fetch, which refuses some ports. An agent of its own keeps any HTTP_PROXY out of it.
  const request = { host: LOOPBACK[host] ?? host, port, path: '/status', agent: false };
  const { statusCode } = await new Promise((resolve, reject) => {
    get({ ...request, signal: AbortSignal.timeout(10_000) }, resolve).on('error', reject);
  });
  if (statusCode !== 200) throw new Error(`/status on port ${port} answered ${statusCode}.`);
  process.exit(0);
} catch (error) {
  console.error(`Teasarr is not healthy: ${error.message}`);
  process.exit(1);
}
