import { expect, test } from 'vitest';
import { readFilter } from './media-filter';

test('an address gives its search, status, sort and view', () => {
  expect(
    readFilter('series', { q: ' harbour ', status: 'failed', sort: '-year', view: '3' }),
  ).toEqual({
    kind: 'series',
    q: 'harbour',
    status: 'failed',
    sort: '-year',
    view: 3,
  });
});

test('values that the server would refuse are left out', () => {
  expect(
    readFilter('movie', { q: ['a', 'b'], status: 'constructor', sort: 'colour', view: '-1' }),
  ).toEqual({
    kind: 'movie',
    sort: 'title',
  });
});
