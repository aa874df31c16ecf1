import { setTimeout as sleep } from 'node:timers/promises';

/** Far beyond what any step takes on a slow machine. It only keeps a hang from lasting for ever. */
const PATIENCE = 180_000;

export async function until(what: string, isSo: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while (!(await isSo())) {
    if (Date.now() > deadline) throw new Error(`Waited in vain until ${what}.`);
    await sleep(100);
  }
}
