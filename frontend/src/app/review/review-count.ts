import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { ReviewList } from '../api/types';
import { liveQuery } from '../live/live-query';

/** How much is waiting for review, kept current. */
@Injectable()
export class ReviewCount {
  private readonly api = inject(Api);

  readonly total = liveQuery({
    load: async () => (await this.api.get<ReviewList>('review', { limit: 1 })).total,
    patchOn: { review: (_, { total }) => total },
    refreshOn: ['library', 'profile-removed'],
  });
}
