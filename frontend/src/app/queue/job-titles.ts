import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { MediaSummary } from '../api/types';

const BATCH_SIZE = 200;

/** A job holds only its title's id. Rows that appear together look theirs up in one request. */
@Injectable({ providedIn: 'root' })
export class JobTitles {
  private readonly api = inject(Api);
  private batch: { ids: Set<number>; titles: Promise<MediaSummary[]> } | undefined;

  /** Undefined if the title is gone. */
  async find(mediaId: number): Promise<MediaSummary | undefined> {
    if (!this.batch || this.batch.ids.size === BATCH_SIZE) {
      const ids = new Set<number>();
      this.batch = { ids, titles: this.read(ids) };
    }
    this.batch.ids.add(mediaId);
    return (await this.batch.titles).find(({ id }) => id === mediaId);
  }

  private async read(ids: Set<number>): Promise<MediaSummary[]> {
    await new Promise((resolve) => setTimeout(resolve));
    if (this.batch?.ids === ids) this.batch = undefined;
    return this.api.get('media/summaries', { ids: [...ids].join() });
  }
}
