import type { Settings } from '../../config/settings.js';
import { ConnectionRepository } from '../../connections/repository.js';
import { StoredValue } from '../../db/state.js';
import type { Database } from '../../db/tables.js';
import type { Converter } from '../../downloads/convert/converter.js';
import type { Cookies } from '../../downloads/site/cookies.js';
import type { BlockRecord } from '../../downloads/site/site-block.js';
import { checkFolder } from '../../files/folder-access.js';
import type { Tools } from '../tools.js';
import type { Check } from './check.js';
import { connectionChecks, folderChecks } from './library.js';
import { proxyCheck } from './proxy.js';
import { cookieCheck, encoderCheck, runtimeCheck, siteCheck, toolCheck } from './tools.js';
import { workerChecks } from './workers.js';

export interface CheckParts {
  db: Database;
  settings: Settings;
  tools: Tools;
  cookies: Cookies;
  converter: Converter;
}

/** The one list behind the Health page, `teasarr doctor` and the health task. It only reads `db`. */
export async function runChecks(parts: CheckParts, folderCheck = checkFolder): Promise<Check[]> {
  const { db, settings, tools, converter } = parts;
  const rules = { floorMb: settings.current.minFreeSpaceMb, checkFolder: folderCheck };
  const connections = await new ConnectionRepository(db).list();

  const found = await Promise.all([
    quickChecks(parts),
    (await tools.version('ffmpeg')) ? converter.encoders().then(encoderCheck) : [],
    proxyCheck(db),
    folderChecks(settings.dataFolder, rules, 'Data folder'),
    ...connections.map((connection) => connectionChecks(connection, rules)),
  ]);
  // Connections may share a root.
  return [...new Map(found.flat().map((check) => [check.id, check])).values()];
}

/** The checks that try no service, library folder or encoder. */
export async function quickChecks({ db, settings, tools, cookies }: CheckParts): Promise<Check[]> {
  const states = await tools.states();
  const block = await new StoredValue<BlockRecord>(db, 'site-block').read();
  const pause =
    block && block.until > Date.now()
      ? { until: new Date(block.until).toISOString(), reason: block.reason }
      : undefined;

  const found = await Promise.all([
    states.map(toolCheck),
    runtimeCheck(await tools.version('yt-dlp')),
    cookies.state().then(cookieCheck),
    siteCheck(pause),
    settings.current.queueUrl ? workerChecks(db) : [],
  ]);
  return found.flat();
}
