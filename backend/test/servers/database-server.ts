import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { execa, type Options, type ResultPromise } from 'execa';

export interface DatabaseServer {
  /** Makes an empty database, and gives its URL. */
  createDatabase(): Promise<string>;
  /** Ends the server abruptly, and afterwards starts it again at the same address. */
  interrupt(meanwhile: () => Promise<void>): Promise<void>;
  /** Ends the server and removes its files. */
  stop(): Promise<void>;
}

export interface Home {
  folder: string;
  /** For running the server's programs. */
  options: Options;
}

const NOBODY = 65534;

/** A temporary folder for a server. Database servers refuse to run as root, so root lends it out. */
export function makeHome(programFolders: string[]): Home {
  const folder = mkdtempSync(join(tmpdir(), 'teasarr-db-'));
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const env = { PATH: [process.env.PATH, ...programFolders].join(':'), HOME: folder, LC_ALL: 'C' };
  return { folder, options: { ...user, cwd: folder, env, extendEnv: false } };
}

interface Launch {
  command: [string, ...string[]];
  /** Asks the server to end at once. */
  signal: NodeJS.Signals;
  /** Its address, to which a database's name is added. */
  url: string;
  query(statement: string): Promise<unknown>;
}

/** Resolves when the server answers queries. */
export async function launch(
  { folder, options }: Home,
  { command, signal, url, query }: Launch,
): Promise<DatabaseServer> {
  const [program, ...args] = command;
  let child: ResultPromise;
  async function end() {
    child.kill(signal);
    await child;
  }
  async function stop() {
    await end();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  async function start() {
    child = execa(program, args, { ...options, reject: false });
    let ended: string | undefined;
    void child.then(({ message, stderr }) => (ended = message ?? String(stderr)));
    const giveUpAt = Date.now() + 60_000;
    const answers = () =>
      query('select 1').then(
        () => true,
        () => false,
      );
    while (!(await answers())) {
      if (ended !== undefined || Date.now() > giveUpAt) {
        await stop();
        throw new Error(`${program} did not start: ${ended}`);
      }
      await setTimeout(50);
    }
  }
  async function interrupt(meanwhile: () => Promise<void>) {
    await end();
    await meanwhile();
    await start();
  }
  await start();
  let count = 0;
  async function createDatabase() {
    const name = `test_${++count}`;
    await query(`create database ${name}`);
    return `${url}/${name}`;
  }
  return { createDatabase, interrupt, stop };
}
