import { callExport } from './exports.js';
import type { Executor } from './executor.js';

/** Runs handlers in this thread. It suits work that mostly waits, and cannot end a busy loop. */
export const eventLoopExecutor: Executor = {
  run: async (handler, args, context) =>
    typeof handler === 'function' ? handler(args, context) : callExport(handler, args, context),
};
