import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { request, type RequestOptions } from '../../outside/request.js';
import { Problem } from '../../problem.js';
import type { Assignment, Word } from '../../scheduler/executors/bullmq/line.js';
import { PART_BYTES, welcomeSchema, type Greeting, type Welcome } from '../schemas.js';

const refusalSchema = z.object({ code: z.string(), detail: z.string() });
const claimSchema = z.object({ assignment: z.custom<Assignment>().optional() });
const reportSchema = z.object({ wanted: z.boolean() });
const doneSchema = z.object({});

/** Docker waits ten seconds before it kills, and a stop may take three of these in a row. */
const TIMEOUT = 3000;
const PART_TIMEOUT = 120_000;
const PART_TRIES = 30;

/** Teasarr itself has said no, so asking again is of no use. */
export class Refusal extends Problem {}

/** A worker's calls to the server. */
export class ServerClient {
  constructor(
    private readonly url: string,
    private readonly apiKey: string,
  ) {}

  greet(id: string, greeting: Greeting, signal: AbortSignal): Promise<Welcome> {
    return this.call('PUT', id, greeting, welcomeSchema, { timeout: 10_000, signal });
  }

  async leave(id: string): Promise<void> {
    await this.call('DELETE', id, {}, doneSchema);
  }

  async claim(ticket: string, by: Pick<Greeting, 'name' | 'versions'>, signal: AbortSignal) {
    // What yt-dlp says of one video can pass a megabyte.
    const options = { timeout: 30_000, signal };
    const path = `tickets/${encodeURIComponent(ticket)}/claim`;
    return (await this.call('POST', path, by, claimSchema, options)).assignment;
  }

  async report(ticket: string, word: Word): Promise<boolean> {
    return (await this.call('POST', `tickets/${ticket}/report`, word, reportSchema)).wanted;
  }

  /** Sends a file a part at a time, and returns its size. */
  async upload(
    id: string,
    file: string,
    signal: AbortSignal,
    onProgress: (percent: number) => void,
  ): Promise<number> {
    const handle = await open(file);
    try {
      const { size } = await handle.stat();
      for (let offset = 0; offset < size; offset += PART_BYTES) {
        onProgress(Math.round((100 * offset) / size));
        const part = Buffer.alloc(Math.min(PART_BYTES, size - offset));
        await handle.read(part, 0, part.length, offset);
        await this.sendPart(`uploads/${id}?offset=${offset}`, part, signal);
      }
      return size;
    } finally {
      await handle.close();
    }
  }

  private async sendPart(path: string, part: Buffer, signal: AbortSignal): Promise<unknown> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.call('PUT', path, part, doneSchema, { timeout: PART_TIMEOUT, signal });
      } catch (error) {
        if (error instanceof Refusal || tries === PART_TRIES) throw error;
        await sleep(2000, undefined, { signal });
      }
    }
  }

  private async call<Answer>(
    method: string,
    path: string,
    content: object,
    schema: z.ZodType<Answer>,
    options: RequestOptions = {},
  ): Promise<Answer> {
    const isPart = Buffer.isBuffer(content);
    const body = isPart ? content : Buffer.from(JSON.stringify(content));
    const reply = await request(`${this.url.replace(/\/+$/, '')}/api/v1/workers/${path}`, {
      ...{ method, body, timeout: TIMEOUT, ...options },
      headers: {
        'x-api-key': this.apiKey,
        'content-type': isPart ? 'application/octet-stream' : 'application/json',
        'content-length': String(body.length),
      },
    });
    const json = await reply.json().catch(() => undefined);
    const answer = reply.ok ? schema.safeParse(json) : undefined;
    if (answer?.success) return answer.data;
    throw this.explain(reply.status, refusalSchema.safeParse(json).data);
  }

  private explain(status: number, said: z.infer<typeof refusalSchema> | undefined): Problem {
    if (said?.code === 'unauthorised')
      return new Refusal('unauthorised', 'The server refuses API_KEY. Use the server’s own key.');
    if (said && (status === 400 || status === 409)) return new Refusal('conflict', said.detail);
    if (status === 413)
      return new Refusal('invalid', 'A proxy refuses uploads of 1 MB. Raise its limit.');
    const remedy =
      status >= 500
        ? 'The server may be down.'
        : 'SERVER_URL must be Teasarr’s own address, with its sub-directory, and with no redirect or sign-in page before it.';
    return new Problem('unavailable', `${this.url} answers with status ${status}. ${remedy}`);
  }
}
