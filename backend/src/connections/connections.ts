import type { Events } from '../events.js';
import { Problem } from '../problem.js';
import { checkConnection } from './check.js';
import type { Connection, ConnectionRepository } from './repository.js';
import type { ConnectionChange, ConnectionSettings, ConnectionTest } from './schemas.js';
import type { PlexSignIn } from './servers/plex-sign-in.js';

type CountedConnection = Connection & { mediaCount: number };

/** Adds, changes and removes connections. None is saved untested. */
export class Connections {
  constructor(
    private readonly repository: ConnectionRepository,
    private readonly events: Events,
    private readonly plexSignIn: PlexSignIn,
  ) {}

  async list(): Promise<CountedConnection[]> {
    return Promise.all((await this.repository.list()).map((each) => this.counted(each)));
  }

  async get(id: number): Promise<CountedConnection> {
    return this.counted(await this.repository.get(id));
  }

  async test(change: ConnectionChange, id?: number, force = false): Promise<ConnectionTest> {
    const saved = id === undefined ? undefined : await this.get(id);
    return this.check(await this.complete(change, saved), force);
  }

  async add(change: ConnectionChange, force = false): Promise<CountedConnection> {
    const settings = await this.complete(change);
    await this.check(settings, force);
    const id = await this.repository.add(settings);
    await this.events.emit('connection:saved', { id });
    return this.get(id);
  }

  async change(id: number, change: ConnectionChange, force = false): Promise<CountedConnection> {
    const saved = await this.get(id);
    if (change.type !== saved.type) {
      const message = 'A connection keeps its type. Add a new one instead.';
      throw new Problem('invalid', message, { field: 'type' });
    }
    const settings = await this.complete(change, saved);
    await this.check(settings, force);
    await this.repository.change(id, settings);
    await this.events.emit('connection:saved', { id });
    return this.get(id);
  }

  /** Forgets the connection and the titles that only it knew. No file is touched. */
  async remove(id: number): Promise<void> {
    await this.get(id);
    await this.events.emit('connection:leaving', { id });
    await this.repository.markRemoved(id);
    await this.events.emit('connection:removed', { id });
  }

  private async counted(connection: Connection): Promise<CountedConnection> {
    return { ...connection, mediaCount: await this.repository.mediaCount(connection.id) };
  }

  private async complete(
    change: ConnectionChange,
    saved?: Connection,
  ): Promise<ConnectionSettings> {
    if (change.type !== 'plex' || !change.signIn) return withKey(change, saved);
    const { signIn, ...settings } = change;
    return { ...settings, apiKey: await this.plexSignIn.tokenFor(signIn, settings) };
  }

  private async check(settings: ConnectionSettings, force: boolean): Promise<ConnectionTest> {
    const knownFolders = (await this.list()).flatMap((other) =>
      other.type === 'folder' ? [other.path] : other.pathMappings.map(({ to }) => to),
    );
    return checkConnection(settings, { force, knownFolders });
  }
}

/** A saved key is reused only for the server that it belongs to. */
function withKey(change: ConnectionChange, saved?: Connection): ConnectionSettings {
  if (change.type === 'folder') return change;
  const sameServer =
    saved && saved.type !== 'folder' && new URL(saved.url).origin === new URL(change.url).origin;
  const apiKey = change.apiKey ?? (sameServer ? saved.apiKey : undefined);
  if (apiKey) return { ...change, apiKey };
  throw new Problem('invalid', 'Give the API key for this address.', { field: 'apiKey' });
}
