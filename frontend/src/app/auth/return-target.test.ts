import { expect, test } from 'vitest';
import { returnTarget } from './return-target';

test.each(['/queue', '/movies/12', '/movies?q=l%C3%A9&sort=-year'])('returns to %s', (wanted) => {
  expect(returnTarget(wanted)).toBe(wanted);
});

test.each([
  undefined,
  '',
  'queue',
  'https://example.test',
  '//example.test',
  '/\\example.test',
  '/\t/example.test',
  '/login?next=/login',
  '/setup',
])('goes home instead of to %j', (wanted) => {
  expect(returnTarget(wanted)).toBe('/');
});
