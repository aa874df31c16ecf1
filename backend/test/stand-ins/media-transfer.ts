import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const TICKS_PER_SECOND = 10;
const ENDLESS_BYTES_PER_SECOND = 5_000_000;

export interface Transfer {
  bytes: Buffer;
  type: string;
  bytesPerSecond?: number;
  /** The second half of the bytes waits for this. */
  stalledUntil?: Promise<unknown>;
  /** The connection drops in place of the second half. */
  cut?: boolean;
  endless?: boolean;
}

/** Sends media as a video host does, honouring `Range`. */
export async function sendMedia(
  request: IncomingMessage,
  response: ServerResponse,
  transfer: Transfer,
): Promise<void> {
  const { bytes, type, bytesPerSecond, stalledUntil, cut, endless } = transfer;
  response.setHeader('content-type', type);
  if (endless) return pipeline(repeated(bytes, bytesPerSecond), response);

  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(Number(range?.[2] || Infinity), bytes.length - 1);
  if (start > end) {
    response.writeHead(416, { 'content-range': `bytes */${bytes.length}` }).end();
    return;
  }
  const body = bytes.subarray(start, end + 1);
  response.writeHead(range ? 206 : 200, {
    'accept-ranges': 'bytes',
    'content-length': body.length,
    ...(range && { 'content-range': `bytes ${start}-${end}/${bytes.length}` }),
  });
  const half = Math.floor(body.length / 2);
  if (cut) return void response.write(body.subarray(0, half), () => response.destroy());
  await pipeline(async function* () {
    yield* paced(body.subarray(0, half), bytesPerSecond);
    await stalledUntil;
    yield* paced(body.subarray(half), bytesPerSecond);
  }, response);
}

async function* paced(bytes: Buffer, bytesPerSecond?: number): AsyncGenerator<Buffer> {
  if (!bytesPerSecond) return yield bytes;
  const step = Math.ceil(bytesPerSecond / TICKS_PER_SECOND);
  for (let at = 0; at < bytes.length; at += step) {
    yield bytes.subarray(at, at + step);
    await sleep(1000 / TICKS_PER_SECOND);
  }
}

/** Always paced, so that a client with no size limit cannot fill the disk in moments. */
async function* repeated(
  bytes: Buffer,
  bytesPerSecond = ENDLESS_BYTES_PER_SECOND,
): AsyncGenerator<Buffer> {
  const second = Buffer.alloc(bytesPerSecond, bytes);
  for (;;) yield* paced(second, bytesPerSecond);
}
