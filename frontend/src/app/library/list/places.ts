import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { browserStorage } from '../../ui/browser-storage';

/** Where the viewer is in a list: a title of the top row, and how many pixels of it have gone by. */
export interface Place {
  index: number;
  id?: number;
  offset: number;
}

/** Without a place, the viewer is at the top of the page. */
export interface Visit {
  place?: Place;
  /** The index of the title that last had the focus. */
  focus?: number;
}

const KEY = 'library-places';
const MAX_LISTS = 30;

/**
 * Where the viewer left each list. The router's own scroll position does not do: it is applied
 * before the list has its height, and means another title once the library has changed.
 */
@Injectable({ providedIn: 'root' })
export class Places {
  private readonly router = inject(Router);
  private readonly storage = browserStorage('sessionStorage');
  private readonly visits = new Map(
    JSON.parse(this.storage.getItem(KEY) ?? '[]') as [string, Visit][],
  );

  constructor() {
    addEventListener('pagehide', () => this.storage.setItem(KEY, JSON.stringify([...this.visits])));
  }

  keep(list: string, visit: Visit): void {
    this.visits.delete(list);
    this.visits.set(list, visit);
    for (const oldest of [...this.visits.keys()].slice(0, -MAX_LISTS)) this.visits.delete(oldest);
  }

  /** Only Back, Forward and a reload return to a place. A link leads to the top. */
  recall(list: string): Visit {
    const navigation = this.router.currentNavigation() ?? this.router.lastSuccessfulNavigation();
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const isReturn = navigation?.previousNavigation
      ? navigation.trigger === 'popstate'
      : load?.type !== 'navigate';
    return (isReturn && this.visits.get(list)) || {};
  }
}
