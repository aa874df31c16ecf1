import { expect, test } from 'vitest';
import { withActiveChange, withFinished } from './job-pages';

const job = (id: string, status: string): any => ({ id, status });
const queue = { items: [job('a', 'queued'), job('b', 'queued')], total: 9 };

test('a job that starts moves to the top', () => {
  expect(withActiveChange(queue, job('b', 'running')).items).toEqual([
    job('b', 'running'),
    job('a', 'queued'),
  ]);
});

test('a job that ends leaves the queue once, however often that is told', () => {
  const ended = job('a', 'cancelled');
  expect(withActiveChange(withActiveChange(queue, ended), ended)).toEqual({
    items: [job('b', 'queued')],
    total: 8,
  });
});

test('the newest finished job is listed first and once, and the oldest drops off', () => {
  const page = { items: [job('b', 'completed'), job('a', 'failed')], total: 2 };
  const ended = job('c', 'completed');
  expect(withFinished(withFinished(page, ended, 2), ended, 2)).toEqual({
    items: [ended, job('b', 'completed')],
    total: 3,
  });
});
