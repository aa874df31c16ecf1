import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVER_ENTRY } from '../../scripts/script.js';
import { API_KEY, apiClient } from '../api-client.js';
import type { Moment } from './plan.js';
import { until } from './until.js';

const PRELOAD = new URL('preload.mjs', import.meta.url).href;

// The soak must not pick up the settings of a real installation, such as its queue or TMDB key.
const INHERITED = /^(PATH|HOME|LANG|TMPDIR|(YTDLP|FFMPEG|FFPROBE)_PATH)$/;

interface Options {
  folder: string;
  environment: Record<string, string>;
  onMoment(moment: Moment): Promise<void>;
}

/** The built server as a child process, through all of its lives. */
export class Server {
  api!: ReturnType<typeof apiClient>;
  /** What it has printed since it was last started. */
  output = '';
  private child: ChildProcess | undefined;
  private closed: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: Options) {}

  get isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async start(): Promise<void> {
    const { folder, environment, onMoment } = this.options;
    const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
    const child = fork(SERVER_ENTRY, ['serve'], {
      execArgv: ['--import', PRELOAD],
      silent: true,
      env: {
        ...{ ...Object.fromEntries(inherited), ...environment, SOAK_FOLDER: folder, NO_COLOR: '1' },
        ...{ API_KEY, APP_HOST: '127.0.0.1', APP_PORT: '0' },
        ...{ DOWNLOAD_PAUSE_SECONDS: '0', MIN_FREE_SPACE_MB: '1' },
      },
    });
    this.child = child;
    this.closed = once(child, 'close');
    this.output = '';
    for (const stream of [child.stdout!, child.stderr!]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.output += text;
        this.note(text);
      });
    }
    child.on('message', async ({ id, moment }: { id: number; moment: Moment }) => {
      await onMoment(moment);
      // It may have been killed meanwhile.
      child.send(id, () => undefined);
    });

    const address = () => /is at (http:\/\/[\d.:]+)/.exec(this.output)?.[1];
    await until('the server starts', () => address() ?? !this.isRunning);
    if (address()) return void (this.api = apiClient(address()!));
    await this.closed;
    throw new Error(`The server did not start: ${this.output}`);
  }

  /** Returns the exit code. */
  async end(signal: 'SIGKILL' | 'SIGTERM'): Promise<number | null | undefined> {
    this.child?.kill(signal);
    await this.closed;
    return this.child?.exitCode;
  }

  note(text: string): void {
    appendFileSync(join(this.options.folder, 'server.log'), text);
  }
}
