import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';

/** Names this process on its claims. In a container the pid alone is the same at every start. */
export const THIS_PROCESS = `${process.pid} ${randomUUID()} ${hostname()}`;

/** False when in doubt, as for a process on another machine: the lease then decides. */
export function isKnownDead(owner: string | null): boolean {
  if (owner === null || owner === THIS_PROCESS) return false;
  const [pid, , ...host] = owner.split(' ');
  if (host.join(' ') !== hostname()) return false;
  if (Number(pid) === process.pid) return true;
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
