import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { ReviewList } from '../api/types';
import { reviewQuery } from './review-query';

/** How much is waiting for review, kept current. */
@Injectable()
export class ReviewCount {
  private readonly api = inject(Api);

  readonly total = reviewQuery(
    async () => (await this.api.get<ReviewList>('review', { limit: 1 })).total,
  );
}
