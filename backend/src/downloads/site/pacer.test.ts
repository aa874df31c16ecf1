import { afterEach, expect, it, vi } from 'vitest';
import { Pacer } from './pacer.js';

// The fake clock does not reach `node:timers/promises`.
vi.mock('node:timers/promises', () => ({
  setTimeout: (delay) => new Promise((resolve) => setTimeout(resolve, delay)),
}));
afterEach(() => vi.useRealTimers());

it.each([
  [1, 20_000, 25_500],
  [2, 40_000, 50_500],
])('spaces turns out in order, with a slowdown of %i', async (slowdown, least, most) => {
  vi.useFakeTimers();
  const settings = { current: { downloadPauseSeconds: 20 } };
  const pacer = new Pacer(settings, { slowdown, throwIfPaused() {} });
  const start = Date.now();
  const turns = [0, 1, 2, 3].map(() => pacer.turn(new AbortController().signal).then(Date.now));
  await vi.runAllTimersAsync();

  const times = await Promise.all(turns);
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  expect(times[0]).toBe(start);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...gaps)).toBeLessThanOrEqual(most);
});
