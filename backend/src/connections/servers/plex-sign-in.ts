import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import type { StoredValue } from '../../db/state.js';
import { request } from '../../outside/request.js';
import { Problem } from '../../problem.js';
import { optional, text } from '../arr/record.js';
import type { ServerSettings } from '../schemas.js';
import { plexIdentity } from './plex.js';

const LIFETIME = 30 * 60_000;
const pinSchema = z.object({ id: z.int(), code: z.string(), authToken: text });
const resourcesSchema = z.array(
  z.object({
    name: z.string(),
    provides: z.string(),
    clientIdentifier: z.string(),
    accessToken: text,
    connections: optional(z.array(z.object({ uri: z.string(), local: optional(z.boolean()) }))),
  }),
);

interface Attempt {
  pinId: number;
  servers?: z.infer<typeof resourcesSchema>;
}

/** Plex's sign-in by PIN. The browser gets only an id: tokens stay in this process. */
export class PlexSignIn {
  private readonly attempts = new Map<string, Attempt>();

  constructor(
    private readonly settings: Settings,
    private readonly storedClientId: StoredValue<string>,
  ) {}

  async begin(): Promise<{ id: string; url: string }> {
    const { id: pinId, code } = await this.ask('POST', 'pins?strong=true', pinSchema);
    const id = randomUUID();
    this.attempts.set(id, { pinId });
    setTimeout(() => this.attempts.delete(id), LIFETIME).unref();
    const query = new URLSearchParams({
      clientID: await this.clientId(),
      code,
      'context[device][product]': 'Teasarr',
    });
    return { id, url: `https://app.plex.tv/auth#?${query.toString()}` };
  }

  /** The account's servers, each with its local addresses first; null until the user has agreed. */
  async servers(id: string): Promise<{ name: string; urls: string[] }[] | null> {
    const attempt = this.attempts.get(id);
    if (!attempt) throw expired();
    if (!attempt.servers) {
      const { authToken } = await this.ask('GET', `pins/${attempt.pinId}`, pinSchema);
      if (!authToken) return null;
      const resources = await this.ask(
        'GET',
        'resources?includeHttps=1',
        resourcesSchema,
        authToken,
      );
      attempt.servers = resources.filter(({ provides }) => provides.includes('server'));
    }
    return attempt.servers.map(({ name, connections = [] }) => ({
      name,
      urls: [...connections]
        .sort((a, b) => Number(!a.local) - Number(!b.local))
        .map(({ uri }) => uri),
    }));
  }

  /** Each server has a token of its own, so the one at this address is first asked who it is. */
  async tokenFor(id: string, address: Pick<ServerSettings, 'url' | 'verifyTls'>): Promise<string> {
    const servers = this.attempts.get(id)?.servers;
    if (!servers) throw expired();
    const { machineIdentifier } = await plexIdentity(address);
    const token = servers.find((each) => each.clientIdentifier === machineIdentifier)?.accessToken;
    if (token) return token;
    const message = `The server at ${address.url} does not belong to that Plex account.`;
    throw new Problem('invalid', message, { code: 'wrong-key', field: 'url' });
  }

  private async clientId(): Promise<string> {
    const stored = await this.storedClientId.read();
    const id = stored ?? randomUUID();
    if (!stored) await this.storedClientId.write(id);
    return id;
  }

  private async ask<Shape>(
    method: string,
    path: string,
    schema: z.ZodType<Shape>,
    token?: string,
  ): Promise<Shape> {
    const headers = {
      accept: 'application/json',
      'x-plex-product': 'Teasarr',
      'x-plex-client-identifier': await this.clientId(),
      ...(token && { 'x-plex-token': token }),
    };
    const url = `${this.settings.current.plexTvUrl}/api/v2/${path}`;
    const reply = await request(url, { method, headers, retry: method === 'GET' });
    const answer = reply.ok ? schema.safeParse(await reply.json()).data : undefined;
    if (answer) return answer;
    reply.discard();
    if (reply.status === 404 && method === 'GET') throw expired();
    throw new Problem(
      'unavailable',
      `plex.tv gave no usable answer (HTTP ${reply.status}). Try again, or paste a token.`,
    );
  }
}

function expired(): Problem {
  return new Problem(
    'invalid',
    'That Plex sign-in has expired or was not finished. Sign in again.',
    { code: 'sign-in-expired' },
  );
}
