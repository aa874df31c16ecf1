import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';
import { Problem } from '../problem.js';
import { pickingFields } from './picking-schemas.js';
import { DEFAULTS, type ProfileChange, type ProfileSettings } from './schemas.js';

export type Profile = ProfileSettings & { id: number };

export class ProfileRepository {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
  ) {}

  async list(): Promise<Profile[]> {
    const rows = await this.db.selectFrom('profiles').selectAll().orderBy('id').execute();
    return rows.map(({ id, settings }) => ({
      ...DEFAULTS,
      ...(JSON.parse(settings) as ProfileChange),
      id,
    }));
  }

  async get(id: number): Promise<Profile> {
    const profile = (await this.list()).find((candidate) => candidate.id === id);
    if (!profile) throw new Problem('not-found', `There is no profile ${id}.`);
    return profile;
  }

  async change(id: number, change: ProfileChange): Promise<Profile> {
    const before = await this.get(id);
    const profile = { ...before, ...change };
    const settings = JSON.stringify({ ...profile, id: undefined });
    await this.db.updateTable('profiles').set({ settings }).where('id', '=', id).execute();
    const picksDifferently = !isDeepStrictEqual(
      pickingFields.parse(before),
      pickingFields.parse(profile),
    );
    await this.events.emit('profile:changed', { id, picksDifferently });
    return profile;
  }
}
