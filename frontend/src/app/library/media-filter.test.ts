import { expect, test } from 'vitest';
import { readFilter } from './media-filter';

test('an address gives its search, status and sort', () => {
  expect(readFilter('series', { q: ' harbour ', status: 'failed', sort: '-year' })).toEqual({
    kind: 'series',
    q: 'harbour',
    status: 'failed',
    sort: '-year',
  });
});

test('values that the server would refuse are left out', () => {
  expect(readFilter('movie', { q: ['a', 'b'], status: 'constructor', sort: 'size' })).toEqual({
    kind: 'movie',
    sort: 'title',
  });
});
