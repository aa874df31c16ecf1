import type { FastifyInstance } from 'fastify';
import { StoredValue } from '../../db/state.js';
import type { Database } from '../../db/tables.js';
import { isProxied } from '../../http/proxy-findings.js';
import { DAY, HOUR } from '../../time.js';
import { verdicts, type Check } from './check.js';

interface Sighting {
  peer: string;
  trusted: boolean;
  at: number;
}

const sightings = (db: Database) => new StoredValue<Sighting>(db, 'last-proxy');

/** Notes the proxy that signed-in requests come through, so that `doctor` can judge it too. */
export function watchProxies(api: FastifyInstance, db: Database): void {
  let last: Sighting | undefined;
  api.addHook('preHandler', async ({ headers, arrival, routeOptions, is404 }) => {
    if (routeOptions.config.open || is404 || !isProxied(headers)) return;
    if (last?.trusted === arrival.peerIsTrusted && Date.now() - last.at < HOUR) return;
    last = { peer: arrival.peer, trusted: arrival.peerIsTrusted, at: Date.now() };
    // A full disk must not fail the request for the sake of a note.
    await sightings(db)
      .write(last)
      .catch(() => undefined);
  });
}

export async function proxyCheck(db: Database): Promise<Check> {
  const { ok, warning } = verdicts('proxy', 'Reverse proxy');
  const last = await sightings(db).read();
  if (!last || Date.now() - last.at > 7 * DAY) return ok('None was used in the past week.');
  if (last.trusted) return ok(`${last.peer} is trusted.`);
  return warning(
    `${last.peer} sends forwarding headers but is not trusted, so they are ignored.`,
    'If that is your proxy, add its address to TRUSTED_PROXIES.',
  );
}
