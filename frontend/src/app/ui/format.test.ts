import { expect, test } from 'vitest';
import { formatBytes, formatDuration, formatRelative } from './format';

test('sizes move to the next unit before they round to 1000', () => {
  expect([0, 999, 999_600, 24_300_000].map(formatBytes)).toEqual([
    '0 B',
    '999 B',
    '1.0 MB',
    '24 MB',
  ]);
});

test('durations show their two largest parts', () => {
  expect([0, 59.7, 125, 6725].map(formatDuration)).toEqual([
    '0 s',
    '1 min',
    '2 min 5 s',
    '1 h 52 min',
  ]);
});

test('times are told from now, in either direction', () => {
  expect([-7_200_000, 2000, 30_000, 300_000].map((instant) => formatRelative(instant, 0))).toEqual([
    '2 hours ago',
    'just now',
    'in under a minute',
    'in 5 minutes',
  ]);
});
