import { viewOf } from '../config/view.js';
import type { Connections } from '../connections/connections.js';
import type { FileActions } from '../downloads/files/actions.js';
import type { Standings } from '../downloads/standings.js';
import type { Catalogue } from '../library/catalogue.js';
import type { ViewRepository } from '../library/saved-views/repository.js';
import type { Notifier } from '../notifications/notifier.js';
import { toView as channelView } from '../notifications/secrets.js';
import type { ProfileRepository } from '../profiles/repository.js';
import { toView as profileView } from '../profiles/view.js';
import { quickChecks, type CheckParts } from '../system/checks/run-checks.js';
import { readHealth, type HealthParts } from '../system/health.js';
import type { SystemState } from '../system/state.js';
import type { WorkersView } from '../workers/schemas.js';
import type { LiveEvent } from './live-events.js';

export interface NewsParts extends HealthParts, CheckParts {
  system: SystemState;
  catalogue: Catalogue;
  standings: Standings;
  fileActions: FileActions;
  connections: Connections;
  profiles: ProfileRepository;
  views: ViewRepository;
  notifier: Notifier;
  workers?: { view: WorkersView };
}

const WHOLE = { limit: Number.MAX_SAFE_INTEGER, offset: 0 };

/** Reads a thing's present state, as the events with which a browser patches what it shows. */
export class LiveNews {
  constructor(private readonly parts: NewsParts) {}

  async titles(ids: number[]): Promise<LiveEvent[]> {
    return [{ type: 'media', items: await this.parts.catalogue.summaries(ids) }];
  }

  /** What these titles have on the lists that wait for a person. */
  async concerns(mediaIds: number[]): Promise<LiveEvent[]> {
    const { standings, fileActions } = this.parts;
    return [
      { type: 'review', mediaIds, ...(await standings.inReview({ ...WHOLE, mediaIds })) },
      { type: 'faulty-files', mediaIds, ...(await fileActions.faulty({ ...WHOLE, mediaIds })) },
    ];
  }

  /** One connection, or all. */
  async connections(id?: number): Promise<LiveEvent[]> {
    const all = await this.parts.connections.list();
    const found = all.filter((connection) => connection.id === (id ?? connection.id));
    if (id !== undefined && found.length === 0) return [{ type: 'connection-removed', id }];
    return found.map((connection) => ({ type: 'connection', connection }));
  }

  async profile(id: number): Promise<LiveEvent[]> {
    const found = (await this.parts.profiles.list()).find((profile) => profile.id === id);
    return [
      found ? { type: 'profile', profile: profileView(found) } : { type: 'profile-removed', id },
    ];
  }

  async view(id: number): Promise<LiveEvent[]> {
    const view = (await this.parts.views.list()).find((each) => each.id === id);
    return [view ? { type: 'view', view } : { type: 'view-removed', id }];
  }

  async channel(id: number): Promise<LiveEvent[]> {
    const found = await this.parts.notifier.channels.find(id);
    return [
      found ? { type: 'channel', channel: channelView(found) } : { type: 'channel-removed', id },
    ];
  }

  async settings(): Promise<LiveEvent[]> {
    return [{ type: 'settings', settings: viewOf(this.parts.settings) }];
  }

  async system(): Promise<LiveEvent[]> {
    return [{ type: 'system', system: await this.parts.system.read() }];
  }

  async health(): Promise<LiveEvent[]> {
    const [health, checks] = await Promise.all([readHealth(this.parts), quickChecks(this.parts)]);
    return [{ type: 'health', health, checks }];
  }

  async workers(): Promise<LiveEvent[]> {
    const { workers } = this.parts;
    return workers ? [{ type: 'workers', workers: workers.view }] : [];
  }
}
