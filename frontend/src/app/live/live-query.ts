import { computed, DestroyRef, effect, inject, untracked } from '@angular/core';
import { Query } from '../api/query';
import type { LiveEvent } from '../api/types';
import { Live } from './live';

/** For each kind of event, the value as it is after one. */
type Patches<T> = {
  [Type in LiveEvent['type']]?: (value: T, event: Extract<LiveEvent, { type: Type }>) => T;
};

interface LiveQueryOptions<T, Key> {
  /** What is asked for. When it changes, the query starts afresh. */
  key?: () => Key;
  load: (key: Key) => Promise<T>;
  patchOn?: Patches<NoInfer<T>>;
  /** For what only the server can work out, such as a count or a page of the library. */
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
  for (const type of Object.keys(options.patchOn ?? {}) as LiveEvent['type'][]) {
    const patch = options.patchOn?.[type] as (value: T, event: LiveEvent) => T;
    live.on(type, (event) => query.patch((value) => patch(value, event)));
  }
  inject(DestroyRef).onDestroy(() => query.stop());
  return query;
}
