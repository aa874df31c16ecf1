import { hash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { Database } from '../../db/tables.js';
import type { Events } from '../../events.js';
import { actingAs } from '../../history/actor.js';
import type { Logger } from '../../log.js';
import { messageOf, Problem } from '../../problem.js';
import type { JobType, Scheduler } from '../../scheduler/index.js';
import { isoOrNull } from '../../time.js';
import type { ConnectionRepository } from '../repository.js';
import { register, unregister } from './registration.js';

interface Parts {
  db: Database;
  events: Events;
  log: Logger;
  scheduler: Scheduler;
  connections: ConnectionRepository;
  sync: { title(id: number, externalId: string, signal: AbortSignal): Promise<unknown> };
}

export type WebhookState = { url: string | null; lastEventAt: string | null };

const titleSchema = z.object({ id: z.int().positive() }).optional();
export const eventSchema = z.object({
  eventType: z.string().max(100),
  movie: titleSchema,
  series: titleSchema,
});

/** `Test` is not among them: it names title 1, which may well exist. */
const ABOUT_A_TITLE = new Set([
  ...['Download', 'Rename', 'MovieAdded', 'MovieDelete', 'MovieFileDelete'],
  ...['SeriesAdd', 'SeriesDelete', 'EpisodeFileDelete'],
]);

/** People often delete a connection because its service has gone for good. */
const FAREWELL_PATIENCE = 3000;

/** An event only says which title to read again, so repeats and stale events are harmless. */
export class Webhooks {
  private readonly rereads: JobType<{ connectionId: number; externalId: string; from: string }>;

  constructor(private readonly parts: Parts) {
    this.rereads = parts.scheduler.define(
      'sync-title',
      async ({ connectionId, externalId, from }, { signal }) => {
        await actingAs({ actor: 'webhook', actorName: from }, () =>
          parts.sync.title(connectionId, externalId, signal),
        );
      },
      { timeout: '1h' },
    );
    parts.events.on('connection:leaving', ({ id }) => this.withdraw(id));
  }

  async state(id: number): Promise<WebhookState> {
    await this.arr(id);
    const { url = null, lastEventAt = null } = (await this.stored(id)) ?? {};
    return { url, lastEventAt: isoOrNull(lastEventAt) };
  }

  /** Replaces any earlier registration. Only the secret's hash is kept. */
  async add(connectionId: number, url: string): Promise<WebhookState> {
    await this.remove(connectionId);
    const secret = randomBytes(24).toString('hex');
    // Names must be unique there, and another Teasarr may be registered too.
    const name = `Teasarr ${randomBytes(3).toString('hex')}`;
    // Stored first, since the test event arrives before the registration is answered.
    await this.parts.db
      .replaceInto('webhooks')
      .values({ connectionId, name, url, secretHash: hash('sha256', secret) })
      .execute();
    try {
      await register(await this.arr(connectionId), { name, url, secret });
    } catch (error) {
      await this.forget(connectionId);
      throw error;
    }
    return this.state(connectionId);
  }

  async remove(id: number): Promise<void> {
    const settings = await this.arr(id);
    const stored = await this.stored(id);
    if (stored) await unregister(settings, stored.name);
    await this.forget(id);
  }

  async admit(id: number, authorization = ''): Promise<void> {
    const pair = Buffer.from(authorization.replace(/^Basic +/i, ''), 'base64').toString();
    const secret = pair.slice(pair.indexOf(':') + 1);
    if ((await this.stored(id))?.secretHash === hash('sha256', secret)) return;
    throw new Problem('unauthorised', 'The webhook’s secret is wrong. Register it again.');
  }

  async receive(connectionId: number, event: z.infer<typeof eventSchema>): Promise<void> {
    const { type, name } = await this.arr(connectionId);
    await this.parts.db
      .updateTable('webhooks')
      .set({ lastEventAt: Date.now() })
      .where('connectionId', '=', connectionId)
      .execute();
    const title = type === 'radarr' ? event.movie : event.series;
    if (!title || !ABOUT_A_TITLE.has(event.eventType)) return;
    const from = `${name}: ${event.eventType}`;
    await this.rereads.enqueue(
      { connectionId, externalId: String(title.id), from },
      { label: from, priority: 10 },
    );
  }

  /** Best effort: a service that is slow or away must not keep its connection from going. */
  private async withdraw(id: number): Promise<void> {
    const stored = await this.stored(id);
    if (!stored) return;
    const settings = await this.arr(id);
    const removal = unregister(settings, stored.name).catch((error: unknown) =>
      this.parts.log.warn(
        `Remove the webhook “${stored.name}” in ${settings.name} by hand. ${messageOf(error)}`,
      ),
    );
    await Promise.race([removal, sleep(FAREWELL_PATIENCE, undefined, { ref: false })]);
  }

  private async arr(id: number) {
    const connection = await this.parts.connections.get(id);
    if (connection.type === 'radarr' || connection.type === 'sonarr') return connection;
    throw new Problem('invalid', 'Only Radarr and Sonarr send webhooks.');
  }

  private stored(id: number) {
    const webhooks = this.parts.db.selectFrom('webhooks').selectAll();
    return webhooks.where('connectionId', '=', id).executeTakeFirst();
  }

  private async forget(id: number): Promise<void> {
    await this.parts.db.deleteFrom('webhooks').where('connectionId', '=', id).execute();
  }
}
