import { request as httpRequest, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { KEY, MB, refusal, start } from './rig.js';

describe.each([
  ['/live', 200],
  ['/live/sse', 200],
  ['/scheduler/events', 100],
])('the live connections of %s', (path, most) => {
  /** Gives what the server answered. Nothing is read from a stream until it is resumed. */
  function open({ origin }): Promise<{ status: number; stream: WebSocket | IncomingMessage }> {
    const url = `${origin}/api/v1${path}`;
    return new Promise((resolve, reject) => {
      const answer = (status: number, stream): void => {
        stream.pause();
        onTestFinished(() => void (stream.terminate ?? stream.destroy).call(stream));
        resolve({ status, stream });
      };
      const withReply = (reply) =>
        answer(
          reply.statusCode,
          reply.on('error', () => undefined),
        );
      if (path !== '/live') {
        httpRequest(url, { headers: KEY }, withReply).on('error', reject).end();
        return;
      }
      const socket = new WebSocket(url, { headers: KEY });
      socket.on('open', () => answer(200, socket)).on('error', reject);
      socket.on('unexpected-response', (_, reply) => withReply(reply));
    });
  }

  it(`number ${most} at most, and a place that is freed is taken again`, async () => {
    const teasarr = await start();
    const taken = await Promise.all(Array.from({ length: most }, () => open(teasarr)));
    expect(taken.filter(({ status }) => status === 200)).toHaveLength(most);
    const { status, stream } = await open(teasarr);
    expect({ status, body: await json(stream as IncomingMessage) }).toMatchObject(
      refusal(429, `${most} `),
    );

    const [{ stream: first }] = taken;
    if (first instanceof WebSocket) first.terminate();
    else first.destroy();
    await expect.poll(async () => (await open(teasarr)).status).toBe(200);
  });

  it('lose a reader that is 1 MB behind, and keep one that reads', async () => {
    const teasarr = await start();
    const { scheduler } = teasarr.server.app;
    const sockets = [];
    teasarr.server.http.server.on('connection', (socket) => sockets.push(socket));
    await open(teasarr);
    (await open(teasarr)).stream.resume();
    const [stalled, reading] = sockets;

    const EVENT = 100_000;
    scheduler.define('nothing', () => undefined);
    const task = { id: 'large', handler: 'nothing', schedule: { every: '1w' } };
    let held = 0;
    // The system's own buffers take the first megabytes.
    for (let turn = 0; turn < 500 && !stalled.destroyed; turn++) {
      held = Math.max(held, stalled.writableLength);
      await scheduler.schedule({ ...task, args: String(turn).padEnd(EVENT) });
      do await setImmediate();
      while (reading.writableLength > 0);
    }
    expect([stalled.destroyed, reading.destroyed]).toEqual([true, false]);
    expect(held).toBeGreaterThan(MB - 2 * EVENT);
    expect(held).toBeLessThan(MB + 2 * EVENT);
  });
});
