import { computed, DestroyRef, effect, inject, untracked } from '@angular/core';
import { Query } from '../api/query';
import type { LiveEvent } from '../api/types';
import { Live } from './live';

interface LiveQueryOptions<T, Key> {
  /** What is asked for. When it changes, the query starts afresh. */
  key?: () => Key;
  load: (key: Key) => Promise<T>;
  refreshOn?: LiveEvent['type'][];
}

/** A query that lasts as long as its caller, and catches up whenever the server greets. */
export function liveQuery<T, Key = undefined>(options: LiveQueryOptions<T, Key>): Query<T> {
  const query = new Query<T>();
  const key = computed(() => options.key?.() as Key);
  effect(() => {
    const current = key();
    untracked(() => query.start(() => options.load(current)));
  });

  const live = inject(Live);
  for (const type of ['hello' as const, ...(options.refreshOn ?? [])]) {
    live.on(type, () => query.refresh());
  }
  inject(DestroyRef).onDestroy(() => query.stop());
  return query;
}
