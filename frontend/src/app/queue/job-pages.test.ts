import { expect, test } from 'vitest';
import { withActiveChange, withFinished } from './job-pages';

const runAt = '2020-01-01T00:00:00Z';
const job = (id: string, status: string, priority = 0): any => ({ id, status, priority, runAt });
const whole = { items: [job('1', 'queued'), job('2', 'queued')], total: 2 };
const head = { ...whole, total: 10_000 };
const ids = ({ items }) => items.map(({ id }) => id);

test('a job that starts, or is moved up, goes to the top even from out of view', () => {
  expect(ids(withActiveChange(head, job('2', 'running'), 2))).toEqual(['2', '1']);
  expect(ids(withActiveChange(head, job('900', 'queued', 1), 2))).toEqual(['900', '1']);
});

test('a job joins the end only if the end is in view', () => {
  expect(withActiveChange(head, job('900', 'queued'), 5)).toEqual(head);
  expect(withActiveChange(whole, job('3', 'queued'), 2)).toEqual({ ...whole, total: 3 });
});

test('a job that ends leaves the queue once, however often that is told', () => {
  const ended = job('1', 'cancelled');
  expect(withActiveChange(withActiveChange(whole, ended, 2), ended, 2)).toEqual({
    items: [job('2', 'queued')],
    total: 1,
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
