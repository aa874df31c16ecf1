import { expect, test } from 'vitest';
import { MORE_PLACES } from '../shell/places';
import { closestFirst, matchingPlaces } from './matching';

test('the very title comes first, then its start, then a word of it', () => {
  const titles = ['A Cup of Rain', 'Look Up', 'The Upland', 'Úp'].map((title) => ({ title }));
  expect(closestFirst(titles, 'UP').map(({ title }) => title)).toEqual([
    'Úp',
    'The Upland',
    'Look Up',
    'A Cup of Rain',
  ]);
});

test.each([
  ['yt-dlp', ['Health']],
  ['bin rec', ['Recycle bin']],
  ['ecycle', []],
  ['.*', []],
])('"%s" finds the pages %j', (text, labels) => {
  expect(matchingPlaces(MORE_PLACES, text).map(({ label }) => label)).toEqual(labels);
});
