import { inject } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { Connection, Profile, Settings, System } from '../api/types';
import { liveQuery } from './live-query';
import { withItem, withoutItem } from './patches';

// What several pages follow. Call each in an injection context.

export function systemQuery(): Query<System> {
  const api = inject(Api);
  return liveQuery({
    load: () => api.get<System>('system'),
    patchOn: { system: (_, { system }) => system },
  });
}

export function settingsQuery(): Query<Settings> {
  const api = inject(Api);
  return liveQuery({
    load: () => api.get<Settings>('settings'),
    patchOn: { settings: (_, { settings }) => settings },
  });
}

export function connectionsQuery(): Query<Connection[]> {
  const api = inject(Api);
  return liveQuery({
    load: () => api.get<Connection[]>('connections'),
    patchOn: {
      connection: (all, { connection }) => withItem(all, connection),
      'connection-removed': withoutItem,
    },
  });
}

export function profilesQuery(): Query<Profile[]> {
  const api = inject(Api);
  return liveQuery({
    load: () => api.get<Profile[]>('profiles'),
    patchOn: {
      profile: (all, { profile }) =>
        withItem(all, profile).sort((a, b) => b.priority - a.priority || a.id - b.id),
      'profile-removed': withoutItem,
    },
  });
}
