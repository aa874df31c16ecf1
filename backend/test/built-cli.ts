import { join } from 'node:path';
import { execa, type Options } from 'execa';
import { onTestFinished } from 'vitest';
import { appFolder } from '../src/config/installation.js';
import { apiClient } from './api-client.js';
import { BASE_ENVIRONMENT } from './test-server.js';

export const CLI = join(appFolder, 'backend/dist/cli/main.js');

export function teasarr(args: string[], environment: object, options: Options = {}) {
  return startProgram(CLI, args, environment, options);
}

/** Runs a script in a process of its own, which ends with the test at the latest. */
export function startProgram(path: string, args: string[], environment: object, options: Options) {
  const env = { ...BASE_ENVIRONMENT, NO_COLOR: '1', ...environment };
  const child = execa(process.execPath, [path, ...args], {
    reject: false,
    ...options,
    env,
    all: true,
  });
  onTestFinished(async () => {
    child.kill();
    await child;
  });
  return child;
}

export async function serve(environment: object, options: Options = {}) {
  return whenServing(teasarr(['serve'], environment, options));
}

export async function whenServing(child: ReturnType<typeof teasarr>) {
  let output = '';
  const port = await new Promise<number>((resolve, reject) => {
    child.all!.on('data', (chunk) => {
      output += chunk;
      const found = /is at http:\/\/[^:]+:(\d+)/.exec(output);
      if (found) resolve(Number(found[1]));
    });
    child.then(() => reject(new Error(`The server ended:\n${output}`)), reject);
  });
  return {
    ...apiClient(`http://127.0.0.1:${port}`),
    port,
    output: () => output,
    async end(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await child).exitCode;
    },
  };
}
