import { expect, onTestFinished } from 'vitest';
import { teasarr } from './built-cli.js';
import { tempFolder } from './files.js';
import type { DatabaseServer } from './servers/database-server.js';
import type { VideoSite } from './stand-ins/video-site.js';

/** A queue that ends with the test, and its URL. */
export async function startQueue(start: () => Promise<DatabaseServer>) {
  const queue = await start();
  onTestFinished(queue.stop);
  return { ...queue, url: await queue.createDatabase() };
}

/** A real `teasarr worker`, with a data folder of its own. */
export function startWorker(name: string, site: VideoSite, environment: object) {
  const dataFolder = tempFolder();
  const own = { WORKER_NAME: name, APP_DATA_DIR: dataFolder, HARDWARE_ENCODING: 'false' };
  const child = teasarr(['worker'], { ...site.env, ...own, ...environment });
  let output = '';
  child.all!.on('data', (chunk) => (output += chunk));
  return {
    ...{ name, dataFolder },
    output: () => output,
    says: (text: string) => expect.poll(() => output).toContain(text),
    async end(signal?: NodeJS.Signals) {
      if (signal) child.kill(signal);
      return (await child).exitCode;
    },
  };
}
