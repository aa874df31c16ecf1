import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../db/tables.js';
import { unmaskOptions } from '../downloads/convert/masked-options.js';
import type { Events } from '../events.js';
import type { FilterGroup } from '../library/filters/schemas.js';
import { Problem } from '../problem.js';
import { diskFaults, profileFaults, type Fault } from './faults.js';
import { pickingFields } from './picking-schemas.js';
import { readProfileFile } from './profile-file.js';
import { DEFAULTS, MAX_NAME_LENGTH, type ProfileChange, type ProfileSettings } from './schemas.js';

export type Profile = ProfileSettings & { id: number };

export class ProfileRepository {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
  ) {}

  /** The highest priority first, then the oldest. Never empty. */
  list(): Promise<Profile[]> {
    return listIn(this.db);
  }

  get(id: number): Promise<Profile> {
    return getIn(this.db, id);
  }

  /** The filters of the profiles that fetch a title's trailer unasked. */
  async trailerFilters(): Promise<FilterGroup[]> {
    const profiles = await this.list();
    return profiles
      .filter(({ enabled, counts }) => enabled && counts.trailer > 0)
      .map(({ filter }) => filter);
  }

  async add(change: ProfileChange): Promise<Profile> {
    const settings = { ...DEFAULTS, ...change };
    refuse([...profileFaults(settings), ...(await diskFaults(settings.trailerFolder))]);
    return this.announce(await insert(this.db, settings));
  }

  /** The copy is switched off, or it would at once fetch every trailer a second time. */
  async duplicate(id: number): Promise<Profile> {
    return this.announce(await insert(this.db, { ...(await this.get(id)), enabled: false }));
  }

  /** Switched off, as a duplicate is: its filter and folders have yet to be checked here. */
  async import(text: string): Promise<Profile[]> {
    const list = await readProfileFile(text);
    const profiles = await this.db.transaction().execute(async (db) => {
      const added = [];
      for (const settings of list) added.push(await insert(db, { ...settings, enabled: false }));
      return added;
    });
    for (const profile of profiles) await this.announce(profile);
    return profiles;
  }

  async change(id: number, change: ProfileChange): Promise<Profile> {
    // A share that is away for now must not stop other changes, such as switching the profile off.
    const { trailerFolder } = change;
    if (trailerFolder && trailerFolder !== (await this.get(id)).trailerFolder)
      refuse(await diskFaults(trailerFolder));

    const { before, profile } = await this.db.transaction().execute(async (db) => {
      const before = await getIn(db, id);
      const profile = { ...before, ...change };
      profile.ytdlpOptions = unmaskOptions(profile.ytdlpOptions, before.ytdlpOptions);
      refuse(profileFaults(profile));
      await db.updateTable('profiles').set(toRow(profile)).where('id', '=', id).execute();
      return { before, profile };
    });
    return this.announce(
      profile,
      !isDeepStrictEqual(pickingFields.parse(before), pickingFields.parse(profile)),
    );
  }

  /** Its files stay, and belong to no profile. */
  async remove(id: number): Promise<void> {
    const profile = await this.db.transaction().execute(async (db) => {
      const profile = await getIn(db, id);
      if ((await listIn(db)).length === 1) {
        throw new Problem('conflict', 'The last profile cannot be deleted. Switch it off instead.');
      }
      await db.deleteFrom('profiles').where('id', '=', id).execute();
      return profile;
    });
    await this.announce(profile);
  }

  private async announce(profile: Profile, picksDifferently = false): Promise<Profile> {
    await this.events.emit('profile:changed', { id: profile.id, picksDifferently });
    return profile;
  }
}

async function listIn(db: Database): Promise<Profile[]> {
  const rows = await db.selectFrom('profiles').selectAll().execute();
  return rows
    .map(({ id, settings }) => ({ ...DEFAULTS, ...(JSON.parse(settings) as ProfileChange), id }))
    .sort((a, b) => b.priority - a.priority || a.id - b.id);
}

async function getIn(db: Database, id: number): Promise<Profile> {
  const profile = (await listIn(db)).find((candidate) => candidate.id === id);
  if (!profile) throw new Problem('not-found', `There is no profile ${id}.`);
  return profile;
}

/** A name that is taken gets a number. */
async function insert(db: Database, settings: ProfileSettings): Promise<Profile> {
  const taken = new Set((await listIn(db)).map(({ name }) => name));
  let { name } = settings;
  for (let copy = 2; taken.has(name); copy++) {
    name = `${settings.name.slice(0, MAX_NAME_LENGTH - ` (${copy})`.length)} (${copy})`;
  }
  const { insertId } = await db
    .insertInto('profiles')
    .values(toRow({ ...settings, name }))
    .executeTakeFirstOrThrow();
  return { ...settings, name, id: Number(insertId) };
}

function toRow(settings: ProfileSettings): { settings: string } {
  return { settings: JSON.stringify({ ...settings, id: undefined }) };
}

function refuse(faults: Fault[]): void {
  if (faults.length === 0) return;
  throw new Problem('invalid', faults.map(({ message }) => message).join(' '), {
    faults,
  });
}
