import { setTimeout as sleep } from 'node:timers/promises';
import { DoNotRetryError, JobAbortedError, messageOf, WaitUntilError } from '../../errors.js';
import type { Progress } from '../../job.js';
import type { Logger } from '../../logger.js';
import type { Handler } from '../executor.js';
import type { Assignment, Line, Word } from './line.js';

export interface Performer {
  line: Line;
  /** By the name of the export that the executor's side gives. */
  handlers: Record<string, Handler<unknown>>;
  logger: Logger;
}

/** How often a worker reports, and so how soon it hears of a cancel. */
const BEAT = 500;

/** Runs one attempt, and keeps the executor told until it has heard of the end or given up. */
export async function perform(
  ticket: string,
  { handler, args, jobId, attempt, silence }: Assignment,
  { line, handlers, logger }: Performer,
  stop: AbortSignal,
): Promise<void> {
  const controller = new AbortController();
  const giveBack = (): void =>
    controller.abort(new JobAbortedError('stopping', 'The worker is stopping.'));
  stop.addEventListener('abort', giveBack);
  if (stop.aborted) giveBack();

  let word: Word = { kind: 'working' };
  const progress = (latest: Progress): void => {
    if (word.kind === 'working') word = { kind: 'working', progress: latest };
  };
  const { signal } = controller;
  const context = { jobId, attempt, signal, progress, logger: logger.child({ jobId }) };
  const work = async (): Promise<Word> => {
    const run = handlers[handler];
    if (!run) throw new DoNotRetryError(`This worker has no handler named "${handler}".`);
    return { kind: 'returned', result: await run(args, context) };
  };
  const ended = work()
    .catch(toWord)
    .then((last) => void (word = signal.aborted ? { kind: 'gave-back' } : last));

  for (let heardAt = performance.now(); ;) {
    const said: Word = word;
    const isOver = said.kind !== 'working';
    const wanted = await line.report(ticket, said).catch(() => undefined);
    if (wanted) heardAt = performance.now();
    if (wanted === false || performance.now() - heardAt > silence) {
      controller.abort(new JobAbortedError('lost', 'The job is no longer wanted here.'));
      break;
    }
    if (isOver && (wanted || stop.aborted)) break;
    await Promise.race([sleep(BEAT), ...(isOver ? [] : [ended])]);
  }
  await ended;
  stop.removeEventListener('abort', giveBack);
}

function toWord(thrown: unknown): Word {
  const error = {
    name: thrown instanceof Error ? thrown.name : 'Error',
    message: messageOf(thrown),
    until: thrown instanceof WaitUntilError ? thrown.until.toISOString() : undefined,
    final: thrown instanceof DoNotRetryError,
  };
  return { kind: 'threw', error };
}
