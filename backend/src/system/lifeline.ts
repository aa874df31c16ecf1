import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Each line lists the process groups that are running. The pipe closes when we die. */
const WATCHER = 'while read -r line; do groups=$line; done; kill -s KILL -- $groups';

const groups = new Set<number>();
let pipe: Socket | undefined;

/**
 * Has a process group ended if this process is killed, until the function that it gives is called.
 * An orphaned ffmpeg would otherwise encode for hours, into a file that nobody will read.
 */
export function endWithUs(group: number): () => void {
  groups.add(group);
  tellWatcher();
  return () => {
    groups.delete(group);
    tellWatcher();
  };
}

function tellWatcher(): void {
  if (!pipe?.writable) pipe = startWatcher();
  pipe?.write(`${[...groups].map((group) => -group).join(' ')}\n`);
}

/** A shell, since it takes a fraction of Node's memory. Without one, tools just go unwatched. */
function startWatcher(): Socket | undefined {
  const watcher = spawn('/bin/sh', ['-c', WATCHER], {
    ...{ cwd: '/', env: {}, detached: true },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.on('error', () => undefined).unref();
  return (watcher.stdin as Socket | undefined)?.on('error', () => undefined).unref();
}
