import { eventLoopExecutor } from './event-loop.js';
import type { Executor } from './executor.js';
import { createInlineExecutor, inlineExecutor } from './inline.js';
import { ProcessPoolExecutor, ThreadPoolExecutor } from './pool.js';

export type { Executor, Handler, JobContext, ModuleHandler } from './executor.js';
export { positional } from './exports.js';
export type { PoolOptions } from './pool.js';
export { eventLoopExecutor, inlineExecutor, ProcessPoolExecutor, ThreadPoolExecutor };

/** The executors that every scheduler has. A pool costs nothing until its first job. */
export function builtInExecutors(): Record<string, Executor> {
  return {
    'event-loop': eventLoopExecutor,
    inline: createInlineExecutor(),
    thread: new ThreadPoolExecutor(),
    process: new ProcessPoolExecutor(),
  };
}
