import { computed, effect, type Signal, signal } from '@angular/core';
import { messageOf } from './api-error';
import { sameJson } from './same-json';

const TYPING_PAUSE_MS = 250;

export interface DraftReply<T> {
  value?: T;
  error?: string;
}

/**
 * What the server makes of something that is being typed, asked at each pause. The last reply
 * stays until the next one comes. Call it in an injection context.
 */
export function draftQuery<Draft, T>(
  draft: () => Draft,
  ask: (draft: Draft) => Promise<T>,
  pauseMs = TYPING_PAUSE_MS,
): Signal<DraftReply<T>> {
  const reply = signal<DraftReply<T>>({});
  const changed = computed(draft, { equal: sameJson });
  effect((onCleanup) => {
    const asked = changed();
    let current = true;
    const timer = setTimeout(async () => {
      const answer = await ask(asked).then(
        (value) => ({ value }),
        (error) => ({ error: messageOf(error) }),
      );
      if (current) reply.set(answer);
    }, pauseMs);
    onCleanup(() => {
      current = false;
      clearTimeout(timer);
    });
  });
  return reply;
}
