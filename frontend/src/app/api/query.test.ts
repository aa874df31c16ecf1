import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Query } from './query';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('an event that overtakes a reply is not lost', async () => {
  const query = new Query<string[]>();
  query.start(async () => ['loaded']);
  query.patch((items) => [...items, 'pushed']);
  await vi.runAllTimersAsync();
  expect(query.value()).toEqual(['loaded', 'pushed']);
});

test('a burst of refreshes costs one more request', async () => {
  let requests = 0;
  const query = new Query<number>();
  query.start(async () => ++requests);
  for (let event = 0; event < 50; event++) query.refresh();
  await vi.runAllTimersAsync();
  expect(query.value()).toBe(2);
});

test('a late reply from the source before is dropped', async () => {
  const query = new Query<string>();
  query.start(() => new Promise((resolve) => setTimeout(resolve, 100, 'old')));
  query.start(async () => 'new');
  await vi.runAllTimersAsync();
  expect(query.value()).toBe('new');
});

test('a failed refresh keeps what is on show', async () => {
  const query = new Query<string>();
  query.start(vi.fn().mockResolvedValueOnce('shown').mockRejectedValue(new Error('Away')));
  query.refresh();
  await vi.runAllTimersAsync();
  expect([query.value(), query.error()]).toEqual(['shown', 'Away']);
});
