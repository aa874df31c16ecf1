import type { Database } from '../db/tables.js';
import { Problem } from '../problem.js';
import { DEFAULTS, type ProfileChange, type ProfileSettings } from './schemas.js';

export type Profile = ProfileSettings & { id: number };

export class ProfileRepository {
  constructor(private readonly db: Database) {}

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
    const profile = { ...(await this.get(id)), ...change };
    const settings = JSON.stringify({ ...profile, id: undefined });
    await this.db.updateTable('profiles').set({ settings }).where('id', '=', id).execute();
    return profile;
  }
}
