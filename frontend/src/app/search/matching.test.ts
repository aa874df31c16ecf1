import { expect, test } from 'vitest';
import { MORE_PLACES } from '../shell/places';
import { matchingPlaces } from './matching';

test.each([
  ['yt-dlp', ['Health']],
  ['bin rec', ['Recycle bin']],
  ['ecycle', []],
  ['.*', []],
])('"%s" finds the pages %j', (text, labels) => {
  expect(matchingPlaces(MORE_PLACES, text).map(({ label }) => label)).toEqual(labels);
});
