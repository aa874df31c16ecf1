import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';
import { Problem } from '../problem.js';
import { DAY, isoOrNull } from '../time.js';
import type { ChannelSettings, Notice } from './schemas.js';

export type Channel = ChannelSettings & {
  id: number;
  lastSentAt: string | null;
  lastError: string | null;
};

const KEPT_FOR = DAY;
const LARGEST_BATCH = 500;

/** The channels, and the notices that wait for each. */
export class ChannelRepository {
  constructor(
    private readonly db: Database,
    private readonly events?: Events,
  ) {}

  async list(): Promise<Channel[]> {
    const rows = await this.db.selectFrom('channels').selectAll().orderBy('id').execute();
    return rows.map(({ settings, ...row }) => ({
      ...(JSON.parse(settings) as ChannelSettings),
      ...row,
      lastSentAt: isoOrNull(row.lastSentAt),
    }));
  }

  async find(id: number): Promise<Channel | undefined> {
    return (await this.list()).find((channel) => channel.id === id);
  }

  async get(id: number): Promise<Channel> {
    const channel = await this.find(id);
    if (!channel) throw new Problem('not-found', `There is no notification channel ${id}.`);
    return channel;
  }

  async add(settings: ChannelSettings): Promise<number> {
    const { id } = await this.db
      .insertInto('channels')
      .values({ settings: JSON.stringify(settings) })
      .returning('id')
      .executeTakeFirstOrThrow();
    await this.announce(id);
    return id;
  }

  async change(id: number, settings: ChannelSettings): Promise<void> {
    await this.row(id)
      .set({ settings: JSON.stringify(settings), lastError: null })
      .execute();
    await this.announce(id);
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom('channels').where('id', '=', id).execute();
    await this.announce(id);
  }

  async recordDelivery(id: number, lastError: string | null): Promise<void> {
    await this.row(id)
      .set({ lastError, ...(!lastError && { lastSentAt: Date.now() }) })
      .execute();
    await this.announce(id);
  }

  async hold(channelId: number, notice: Notice): Promise<void> {
    const row = { channelId, notice: JSON.stringify(notice), addedAt: Date.now() };
    await this.db.insertInto('notices').values(row).execute();
  }

  /** The oldest notices that are still news. */
  async waiting(channelId: number): Promise<{ notices: Notice[]; lastId: number }> {
    await this.db
      .deleteFrom('notices')
      .where('addedAt', '<', Date.now() - KEPT_FOR)
      .execute();
    const rows = await this.db
      .selectFrom('notices')
      .select(['id', 'notice'])
      .where('channelId', '=', channelId)
      .orderBy('id')
      .limit(LARGEST_BATCH)
      .execute();
    const notices = rows.map(({ notice }) => JSON.parse(notice) as Notice);
    return { notices, lastId: rows.at(-1)?.id ?? 0 };
  }

  async release(channelId: number, lastId: number): Promise<void> {
    await this.db
      .deleteFrom('notices')
      .where('channelId', '=', channelId)
      .where('id', '<=', lastId)
      .execute();
  }

  private async announce(id: number): Promise<void> {
    await this.events?.emit('channel:changed', { id });
  }

  private row(id: number) {
    return this.db.updateTable('channels').where('id', '=', id);
  }
}
