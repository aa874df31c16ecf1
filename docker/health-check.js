// Reads the settings as the server does, because APP_PORT and APP_HOST may be only in `.env`.
import { get } from 'node:http';
import { findDataFolder } from '../backend/dist/config/data-folder.js';
import { Settings } from '../backend/dist/config/settings.js';
import { become, isRoot, wantedUser } from './user.js';

const LOOPBACK = { '': '127.0.0.1', '0.0.0.0': '127.0.0.1', '::': '127.0.0.1' };

try {
  const dataFolder = findDataFolder(process.env);
  if (isRoot()) become(wantedUser(dataFolder));
  const { host, port } = new Settings(dataFolder, process.env).current;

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
