import { expect, it } from 'vitest';
import * as names from './video-files.js';

it.each([
  ['isVideoFile', ['a.mkv', 'A.MP4', 'a.iso'], ['a.srt', 'a.mkv.part', 'mkv']],
  [
    'isLitter',
    ['@eaDir', '#recycle', '._a.mkv', '$RECYCLE.BIN', 'lost+found'],
    ['#Fog', '...And Fog'],
  ],
  ['isExtrasFolder', ['Extras', 'Behind The Scenes', 'Trailers', 'sample'], ['Extras (2005)']],
  ['isTrailersFolder', ['Trailers', 'trailers'], ['Trailer', 'Trailer Town']],
  [
    'isEpisodeFile',
    ['a.S01E02.mkv', 'a 1x02.avi', 'a 2020-03-04.mp4'],
    ['a 1920x1080.mkv', 'S01E02.srt'],
  ],
] as const)('%s tells the one from the other', (name, yes, no) => {
  expect([...yes, ...no].filter(names[name])).toEqual(yes);
});

it.each([
  ['Season 01', 1],
  ['season.2 (2009)', 2],
  ['S03', 3],
  ['4. Staffel', 4],
  ['Сезон 5', 5],
  ['Specials', 0],
  ['Season of Fog', null],
  ['24', null],
])('reads the season of %s', (name, season) => {
  expect(names.seasonOfFolder(name)).toBe(season);
});

it('takes the folders and the extension off a name', () => {
  expect(['a/Mr. Tide.mkv', 'Mr. Tide'].map(names.stemOf)).toEqual(['Mr. Tide', 'Mr. Tide']);
});
