import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import { type Slot, slotOf } from './slot';

/** What a person can decide about a candidate. */
@Injectable({ providedIn: 'root' })
export class Verdicts {
  private readonly api = inject(Api);

  accept(mediaId: number, slot: Slot, url: string): Promise<unknown> {
    return this.api.post(`media/${mediaId}/downloads`, { ...slotOf(slot), url });
  }

  reject(mediaId: number, url: string): Promise<void> {
    return this.api.post(`media/${mediaId}/blocks`, { url });
  }

  unblock(mediaId: number, url: string): Promise<void> {
    return this.api.delete(`media/${mediaId}/blocks`, { url });
  }
}
