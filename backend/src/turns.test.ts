import { expect, test } from 'vitest';
import { Turns } from './turns.js';

test('work waits for its own key alone, outlives a failure, and leaves no key behind', async () => {
  const turns = new Turns<string>();
  const done: string[] = [];
  let fail!: (error: Error) => void;
  const first = turns.take('a', () => new Promise((_, reject) => (fail = reject)));
  const second = turns.take('a', async () => done.push(`second of ${[...turns.busy]}`));
  await turns.take('b', async () => done.push('other'));
  expect([...turns.busy]).toEqual(['a']);

  fail(new Error('broken'));
  await expect(first).rejects.toThrow('broken');
  await second;
  expect(done).toEqual(['other', 'second of a']);
  expect([...turns.busy]).toEqual([]);
});
