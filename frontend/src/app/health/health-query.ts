import { inject } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { Health } from '../api/types';
import { liveQuery } from '../live/live-query';

export function healthQuery(): Query<Health> {
  const api = inject(Api);
  return liveQuery({
    load: () => api.get<Health>('system/health'),
    patchOn: { health: (_, { health }) => health },
  });
}
