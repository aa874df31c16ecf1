import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiClient } from '../scripts/demo/api-client.js';
import { startServer } from '../scripts/demo/server.js';

export type MeasuredServer = Awaited<ReturnType<typeof startMeasuredServer>>;

interface Job {
  id: string;
  handler: string;
  status: string;
  error: unknown;
  createdAt: string;
  finishedAt: string | null;
}

const POLL_MS = 100;
const REQUEST_GAP_MS = 25;

/** The built server in a process of its own, with the means to time and weigh it from outside. */
export async function startMeasuredServer(settings: Record<string, string>) {
  const API_KEY = randomUUID();
  const launched = performance.now();
  const { url, pid, stop } = await startServer({ ...settings, API_KEY });
  const startMs = performance.now() - launched;
  const api = apiClient(url, API_KEY);

  /** Waits for a job to complete, and returns the ms since it was queued, by the server's clock. */
  async function finished(id: string): Promise<number> {
    for (; ; await sleep(POLL_MS)) {
      const { status, handler, error, createdAt, finishedAt } = await api<Job>('GET', `jobs/${id}`);
      if (finishedAt === null) continue;
      if (status === 'completed') return Date.parse(finishedAt) - Date.parse(createdAt);
      throw new Error(`The job "${handler}" did not complete: ${JSON.stringify(error)}`);
    }
  }

  /** Waits for the latest job of this handler. */
  async function latest(handler: string): Promise<number> {
    const { items } = await api<{ items: Job[] }>('GET', `jobs?handler=${handler}&limit=1`);
    return finished(items[0]?.id ?? 'none');
  }

  return {
    ...{ url, startMs, stop, api, finished, latest },

    async run(task: string): Promise<number> {
      return finished((await api<{ jobId: string }>('POST', `tasks/${task}/run`)).jobId);
    },

    /** Resident memory in MB, now and at its highest, as Linux counts it. */
    async memory(): Promise<{ now: number; peak: number }> {
      const status = await readFile(`/proc/${pid}/status`, 'utf8');
      const read = (name: string) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1]);
      return { now: read('VmRSS') / 1024, peak: read('VmHWM') / 1024 };
    },

    /** Each request leaves on time even if the last is unanswered, so a stall counts in full. */
    async latenciesDuring(paths: string[], work: () => Promise<unknown>): Promise<number[]> {
      const waits: Promise<number>[] = [];
      const timer = setInterval(() => {
        const start = performance.now();
        const reply = api('GET', paths[waits.length % paths.length] ?? '');
        waits.push(reply.then(() => performance.now() - start).catch(() => Infinity));
      }, REQUEST_GAP_MS);
      await work().finally(() => clearInterval(timer));
      return Promise.all(waits);
    },
  };
}
