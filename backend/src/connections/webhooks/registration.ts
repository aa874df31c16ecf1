import { z } from 'zod';
import { request } from '../../outside/request.js';
import { Problem } from '../../problem.js';
import { ArrClient } from '../arr/client.js';
import type { ArrSettings } from '../schemas.js';

const SWITCHES = {
  radarr: ['onMovieAdded', 'onMovieDelete', 'onMovieFileDelete'],
  sonarr: ['onSeriesAdd', 'onSeriesDelete', 'onEpisodeFileDelete'],
};
const listSchema = z.array(z.object({ id: z.int(), name: z.string() }));

/** Adds the webhook to Radarr or Sonarr, which calls it once before it answers. */
export async function register(
  settings: ArrSettings,
  { name, url, secret }: { name: string; url: string; secret: string },
): Promise<void> {
  const switches = ['onDownload', 'onUpgrade', 'onRename', ...SWITCHES[settings.type]];
  // Basic authentication, since older versions cannot send a header of our choice.
  const fields = { url, method: 1, username: 'teasarr', password: secret };
  const status = await send(settings, 'POST', 'notification', {
    ...{ name, implementation: 'Webhook', configContract: 'WebhookSettings', tags: [] },
    ...Object.fromEntries(switches.map((each) => [each, true])),
    fields: Object.entries(fields).map(([name, value]) => ({ name, value })),
  });
  if (status < 300) return;
  const advice =
    status === 400
      ? `It must be able to call ${url}. Set SERVER_URL to the address at which it reaches Teasarr.`
      : 'Its log may say why.';
  throw new Problem('invalid', `${settings.name} refused the webhook (HTTP ${status}). ${advice}`);
}

export async function unregister(settings: ArrSettings, name: string): Promise<void> {
  const client = new ArrClient(settings.type === 'radarr' ? 'Radarr' : 'Sonarr', settings);
  const ours = (await client.get('notification', listSchema)).find((each) => each.name === name);
  if (!ours) return;
  const status = await send(settings, 'DELETE', `notification/${ours.id}`);
  if (status < 300 || status === 404) return;
  const message = `${settings.name} did not remove the webhook (HTTP ${status}). Its log may say why.`;
  throw new Problem('unavailable', message);
}

/** The reply's text is left unread, as it may repeat the secret. */
async function send(settings: ArrSettings, method: string, path: string, json?: object) {
  const reply = await request(`${settings.url}/api/v3/${path}`, {
    method,
    headers: { 'x-api-key': settings.apiKey, 'content-type': 'application/json' },
    body: json && JSON.stringify(json),
    insecure: settings.verifyTls === false,
    timeout: 45_000,
  });
  reply.discard();
  return reply.status;
}
