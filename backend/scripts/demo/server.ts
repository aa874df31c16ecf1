import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { freePort } from '../free-port.js';
import { ScriptFailure, SERVER_ENTRY } from '../script.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 7889;
const START_LIMIT_MS = 60_000;

// The demo must not pick up the settings of a real installation, such as its queue or TMDB key.
const INHERITED =
  /^(PATH|HOME|TZ|LANG|TMPDIR|TE?MP|SYSTEMROOT|PATHEXT|URL_BASE|LOG_LEVEL|(YTDLP|FFMPEG|FFPROBE)_PATH)$/i;

export interface Server {
  url: string;
  pid: number | undefined;
  /** What the server printed, once it has ended. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/** Starts the built server and waits until it answers. */
export async function startServer(settings: Record<string, string>): Promise<Server> {
  const port = await choosePort();
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  const child = execa(process.execPath, [SERVER_ENTRY, 'serve'], {
    env: { ...Object.fromEntries(inherited), ...settings, APP_HOST: HOST, APP_PORT: String(port) },
    extendEnv: false,
    stdin: 'ignore',
    all: true,
    reject: false,
    forceKillAfterDelay: 15_000,
  });
  const url = `http://${HOST}:${port}`;
  const ended = child.then(({ all }) => all);
  const stop = async () => {
    child.kill();
    await ended;
  };

  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await answers(url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await stop();
      throw new ScriptFailure(`The server did not start. It said:\n${await ended}`);
    }
    await sleep(20);
  }
  return { url, pid: child.pid, ended, stop };
}

async function choosePort(): Promise<number> {
  const asked = process.env.APP_PORT?.trim();
  if (!asked) return freePort(USUAL_PORT).catch(() => freePort());
  return freePort(Number(asked)).catch(() => {
    throw new ScriptFailure(`APP_PORT is ${asked}, which is not a free port. Choose another.`);
  });
}

function answers(url: string): Promise<boolean> {
  return fetch(`${url}/status`, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  );
}
