import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import { createInterface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { Problem } from '../problem.js';
import { endWithUs } from './lifeline.js';

export interface RunOptions {
  timeout: number;
  signal?: AbortSignal;
  cwd?: string;
  /** Gives way to other work on the machine, such as a media server's. */
  lowPriority?: boolean;
  /** Takes standard output a line at a time, as it comes. */
  onLine?(line: string): void;
}

export interface RunResult {
  ok: boolean;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

/** Starting a process holds the event loop for some 25 ms, so requests get a turn before each. */
const starts = pLimit(1);

const LOW_PRIORITY = constants.priority.PRIORITY_BELOW_NORMAL;

const isWindows = process.platform === 'win32';

/**
 * Runs a program without a shell. An abort or a timeout ends it and all that it started, such as
 * yt-dlp's ffmpeg, and this returns only once they are gone.
 */
export async function runTool(
  program: string,
  args: string[],
  { timeout, signal, cwd, lowPriority, onLine }: RunOptions,
): Promise<RunResult> {
  // A tenth of the start-up's time, and not needed to begin serving.
  const { execa } = await import('execa');
  await starts(() => setImmediate());
  signal?.throwIfAborted();
  const child = execa(program, args, { cwd, stdin: 'ignore', reject: false, detached: !isWindows });
  const release = child.pid && !isWindows ? endWithUs(child.pid) : undefined;
  if (lowPriority && child.pid) lowerPriority(child.pid);
  if (onLine && child.pid) createInterface({ input: child.stdout }).on('line', onLine);

  let timedOut = false;
  const kill = (): void => killTree(child.pid);
  const timer = setTimeout(() => {
    timedOut = true;
    kill();
  }, timeout);
  signal?.addEventListener('abort', kill);
  const { failed, code, stdout = '', stderr = '' } = await child;
  release?.();
  clearTimeout(timer);
  signal?.removeEventListener('abort', kill);

  signal?.throwIfAborted();
  if (child.pid === undefined) {
    throw new Problem('unavailable', `Cannot run ${program} (${code}).`, { code: 'tool-missing' });
  }
  return { ok: !failed, timedOut, stdout, stderr };
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, LOW_PRIORITY);
    // Outside a container, Linux may share the CPU between sessions first, and a tool has its own.
    if (process.platform === 'linux') writeFileSync(`/proc/${pid}/autogroup`, `${LOW_PRIORITY}`);
  } catch {
    // It has already ended, or the system does not allow it.
  }
}

function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (isWindows) spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => {});
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}
