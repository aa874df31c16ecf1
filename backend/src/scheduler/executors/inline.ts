import { eventLoopExecutor } from './event-loop.js';
import type { Executor } from './executor.js';
import { Turns } from './turns.js';

export function createInlineExecutor(): Executor {
  const turns = new Turns(1);
  return {
    async run(handler, args, context) {
      const leave = await turns.take(context.signal);
      // A handler that ignores its signal must not hold up the rest for ever.
      context.signal.addEventListener('abort', leave);
      return eventLoopExecutor.run(handler, args, context).finally(leave);
    },
  };
}

/** Runs handlers in this thread, one at a time and in order, so that a debugger can follow. */
export const inlineExecutor = createInlineExecutor();
