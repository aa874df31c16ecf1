import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { System } from '../api/types';
import { liveQuery } from '../live/live-query';

/** The server's version, warnings and site pause, kept current. */
@Injectable()
export class SystemState {
  private readonly api = inject(Api);

  readonly current = liveQuery({
    load: () => this.api.get<System>('system'),
    refreshOn: ['system', 'connections'],
  }).value.asReadonly();
}
