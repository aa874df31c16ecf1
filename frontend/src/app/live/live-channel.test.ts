import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LiveChannel } from './live-channel';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function startChannel(stored = new Map<string, string>()) {
  const dialled: any[] = [];
  const states: unknown[] = [];
  const ready = vi.fn(async () => true);
  const channel = new LiveChannel({
    open: (transport, listener) => {
      const line = { transport, ...listener, open: true };
      dialled.push(line);
      return () => (line.open = false);
    },
    memory: {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, value) => stored.set(key, value),
    },
    ready,
    onEvent: () => undefined,
    onState: (state) => states.push(state),
  });
  channel.start();
  return {
    channel,
    stored,
    states,
    ready,
    transports: () => dialled.map(({ transport }) => transport),
    openLines: () => dialled.filter(({ open }) => open).length,
    send: (type: string) => dialled.at(-1).message(JSON.stringify({ type })),
    drop: () => dialled.at(-1).closed(),
  };
}

test('a refused socket falls back unnoticed, and the tab remembers', () => {
  const live = startChannel();
  live.drop();
  live.send('hello');
  expect(live.states).toEqual(['sse']);
  expect(startChannel(live.stored).transports()).toEqual(['sse']);
});

test('starting afresh finds a socket that works by now, and the tab remembers', () => {
  const live = startChannel();
  live.drop();
  live.send('hello');
  live.channel.startAfresh();
  live.send('hello');
  expect(live.states).toEqual(['sse', 'websocket']);
  expect(live.openLines()).toBe(1);
  expect(startChannel(live.stored).transports()).toEqual(['websocket']);
});

test('a socket that never greets is closed in favour of server-sent events', () => {
  const live = startChannel();
  vi.advanceTimersToNextTimer();
  expect(live.transports()).toEqual(['websocket', 'sse']);
  expect(live.openLines()).toBe(1);
});

test('a restart of the server does not cost the tab its socket', async () => {
  const live = startChannel();
  live.send('hello');
  live.drop();
  await vi.advanceTimersToNextTimerAsync();
  live.drop();
  live.send('hello');
  expect(live.states).toEqual(['websocket', null, 'sse']);
  expect(startChannel(live.stored).transports()).toEqual(['websocket']);
});

test('heartbeats keep the connection, and silence loses it', () => {
  const live = startChannel();
  live.send('hello');
  for (let beat = 0; beat < 5; beat++) {
    vi.advanceTimersByTime(20_000);
    live.send('heartbeat');
  }
  expect(live.states).toEqual(['websocket']);
  vi.advanceTimersToNextTimer();
  expect(live.states).toEqual(['websocket', null]);
  expect(live.openLines()).toBe(0);
});

test('a server that is away is asked ever less often, and not dialled', async () => {
  const live = startChannel();
  live.ready.mockResolvedValue(false);
  live.send('hello');
  live.drop();
  const waits = [];
  for (let attempt = 0; attempt < 7; attempt++) {
    const before = Date.now();
    await vi.advanceTimersToNextTimerAsync();
    waits.push(Date.now() - before);
  }
  expect(waits).toEqual([500, 1000, 2000, 4000, 8000, 15_000, 15_000]);
  expect(live.transports()).toEqual(['websocket']);
});

test('stopping during a retry leaves nothing open', async () => {
  const live = startChannel();
  live.ready.mockImplementation(async () => {
    live.channel.stop();
    return true;
  });
  live.send('hello');
  live.drop();
  await vi.runAllTimersAsync();
  expect(live.transports()).toEqual(['websocket']);
  expect(live.openLines()).toBe(0);
});
