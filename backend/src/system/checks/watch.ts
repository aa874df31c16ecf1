import { StoredValue } from '../../db/state.js';
import type { DownloadQueue } from '../../downloads/queue.js';
import { glanceAtFolder } from '../../files/folder-access.js';
import type { Notifier } from '../../notifications/notifier.js';
import type { Check } from './check.js';
import { runChecks, type CheckParts } from './run-checks.js';

interface Parts extends CheckParts {
  notifier: Notifier;
  queue: DownloadQueue;
}

export type CheckStates = Record<string, Check['state']>;

export function lastStates({ db }: Pick<CheckParts, 'db'>): StoredValue<CheckStates> {
  return new StoredValue(db, 'health');
}

/** The health task: tells of each check whose state has changed, and resumes what a fault held. */
export async function watchHealth(parts: Parts): Promise<void> {
  const before = (await lastStates(parts).read()) ?? {};
  const checks = await runChecks(parts, glanceAtFolder);
  for (const { id, name, state, message, remedy } of checks) {
    // A pause has an event of its own.
    if (id === 'site' || state === (before[id] ?? 'ok')) continue;
    const news = remedy ? `${message} ${remedy}` : `Well again. ${message}`;
    await parts.notifier.tell({ event: 'health', subject: name, message: news });
  }
  await lastStates(parts).write(Object.fromEntries(checks.map(({ id, state }) => [id, state])));
  if (checks.some(({ id, state }) => before[id] === 'fault' && state !== 'fault'))
    await parts.queue.carryOn();
  // Notices whose job ran out of retries get another.
  await parts.notifier.resume();
}
