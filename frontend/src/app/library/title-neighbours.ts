import { inject, Injectable } from '@angular/core';
import { Api } from '../api/api';
import type { MediaKind, MediaQuery, MediaSummary } from '../api/types';
import { browserStorage } from '../ui/browser-storage';

interface Neighbours {
  previous?: MediaSummary;
  next?: MediaSummary;
}

/** A list, and the titles that the viewer has reached from it or can reach in one step. */
interface Trail {
  filter: MediaQuery;
  ids: number[];
}

const KEY = 'title-trail';
const LONGEST_TRAIL = 300;

/** The titles before and after one, in the list that the viewer came from. */
@Injectable({ providedIn: 'root' })
export class TitleNeighbours {
  private readonly api = inject(Api);
  private readonly storage = browserStorage('sessionStorage');
  private trail = JSON.parse(this.storage.getItem(KEY) ?? 'null') as Trail | null;

  /** The viewer opens this title from this list. */
  follow(filter: MediaQuery, id: number): void {
    this.keep({ filter, ids: [id] });
  }

  /** A title that was reached in another way stands in the default order of its kind. */
  async around({ id, kind }: { id: number; kind: MediaKind }): Promise<Neighbours> {
    const inDefaultOrder = () => this.api.get<Neighbours>(`media/${id}/position`, { kind });
    const { trail } = this;
    if (!trail?.ids.includes(id)) return inDefaultOrder();

    // The list's view may have been deleted since.
    const { previous, next } = await this.api
      .get<Neighbours>(`media/${id}/position`, trail.filter)
      .catch(inDefaultOrder);
    if (this.trail?.filter === trail.filter) {
      const ids = new Set([...this.trail.ids, previous?.id ?? id, next?.id ?? id]);
      this.keep({ ...trail, ids: [...ids].slice(-LONGEST_TRAIL) });
    }
    return { previous, next };
  }

  private keep(trail: Trail): void {
    this.trail = trail;
    this.storage.setItem(KEY, JSON.stringify(trail));
  }
}
