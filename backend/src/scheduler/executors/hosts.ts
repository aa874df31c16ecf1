import { fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../errors.js';

/** A thread or a process that runs worker-main.js. */
export interface Host {
  send(text: string): void;
  kill(): void;
  /** Whether it keeps this process alive. */
  hold(held: boolean): void;
  /** Resolves to how it ended. */
  readonly ended: Promise<string>;
}

export type StartHost = (onMessage: (text: unknown) => void) => Host;

const MAIN = new URL('./worker-main.js', import.meta.url);
/** Inherited flags such as --eval and --inspect would break a worker. NODE_OPTIONS still holds. */
const execArgv: string[] = [];

export const startThread: StartHost = (onMessage) => {
  const thread = new Worker(MAIN, { execArgv }).on('message', onMessage);
  return {
    send: (text) => thread.postMessage(text),
    kill: () => void thread.terminate(),
    hold: (held) => (held ? thread.ref() : thread.unref()),
    ended: new Promise((resolve) => {
      thread.on('error', (error) => resolve(`The job's thread crashed: ${messageOf(error)}`));
      thread.on('exit', (code) => resolve(`The job's thread exited with code ${code}.`));
    }),
  };
};

export const startProcess: StartHost = (onMessage) => {
  const child = fork(MAIN, { execArgv, stdio: ['ignore', 'inherit', 'inherit', 'ipc', 'pipe'] });
  child.on('message', onMessage);
  // The pipe that lifeline.js watches. A process that could not be started has none.
  (child.stdio?.[4] as Socket | undefined)?.on('error', () => undefined).unref();
  return {
    // A write fails only when the process has gone, which `ended` reports.
    send: (text) => void child.send?.(text, () => undefined),
    kill: () => void child.kill('SIGKILL'),
    hold(held) {
      for (const handle of [child, child.channel]) handle?.[held ? 'ref' : 'unref']();
    },
    ended: new Promise((resolve) => {
      child.on('error', (error) => resolve(`The job's process failed: ${messageOf(error)}`));
      child.on('exit', (code, signal) =>
        resolve(
          `The job's process ${signal ? `was ended by ${signal}` : `exited with code ${code}`}.`,
        ),
      );
    }),
  };
};
