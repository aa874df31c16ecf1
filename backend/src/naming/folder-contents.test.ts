import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readContents, serversIgnoring } from './folder-contents.js';

const film = (files: string[], more = {}) =>
  readContents({ kind: 'movie', titles: ['Fog'], knownVideo: null, shared: false, files, ...more });
const series = (files: string[], title = 'Fog') => film(files, { kind: 'series', titles: [title] });

describe('a film’s own folder', () => {
  it.each([
    'Fog-trailer.mp4',
    'Old name-TRAILER2.mkv',
    'Fog.trailer.mp4',
    'Fog - Trailer.mp4',
    'trailer.mp4',
    'trailers/anything.mp4',
  ])('has the trailer %s, which is never the film', (file) => {
    expect(film(['Fog.mkv', file])).toMatchObject({ video: 'Fog.mkv', trailers: [file] });
    expect(film([file])).toMatchObject({ video: null, trailers: [file] });
  });

  it.each([
    'sample.mkv',
    'Fog.2019.sample.mkv',
    'Fog-featurette.mkv',
    'Fog-trailer.f137.mp4',
    'Extras/Fog.mkv',
    'Trailers/notes.txt',
    '._Fog-trailer.mp4',
    '@eaDir/Fog.mkv',
  ])('takes %s for neither film nor trailer', (file) => {
    expect(film([file])).toMatchObject({ video: null, trailers: [] });
  });

  it.each([
    ['The Rusty, Rusty Trailer', 'The.Rusty.Rusty.Trailer'],
    ['Trailer', 'Trailer'],
    ['Trailer Town', 'Trailer Town (2004)'],
    ['The Interview', 'The-Interview'],
  ])('knows the film %s from its trailer', (title, stem) => {
    expect(film([`${stem}.mkv`, `${stem}-trailer.mp4`], { titles: [title] })).toMatchObject({
      video: `${stem}.mkv`,
      trailers: [`${stem}-trailer.mp4`],
    });
  });

  it('believes the connection about the main file, and looks further when that is gone', () => {
    const knownVideo = 'x.trailer.mkv';
    expect(film([knownVideo], { knownVideo })).toMatchObject({ video: knownVideo, trailers: [] });
    expect(film(['Fog v2.mkv'], { knownVideo }).video).toBe('Fog v2.mkv');
  });

  it.each([
    [['BDMV/STREAM/1.m2ts', 'BDMV/index.bdmv'], 'BDMV/index.bdmv'],
    [['VIDEO_TS.IFO', 'VIDEO_TS.VOB'], 'VIDEO_TS.IFO'],
    [['Fog cd2.avi', 'Fog cd1.avi'], 'Fog cd1.avi'],
    [['CD2/b.avi', 'CD1/a.avi'], 'CD1/a.avi'],
    [['A chat with the cast.mkv', 'Fog (2019).mkv'], 'Fog (2019).mkv'],
  ])('finds the film among %j', (files, video) => {
    expect(film(files).video).toBe(video);
  });

  it('finds the artwork', () => {
    expect(film(['folder.jpg', 'Poster.PNG', 'fanart.jpg'])).toMatchObject({
      poster: 'Poster.PNG',
      backdrop: 'fanart.jpg',
    });
  });
});

describe('a shared folder', () => {
  const files = ['A.mkv', 'A-trailer.mp4', 'A-poster.jpg', 'B.mkv', 'poster.jpg', 'Trailers/B.mp4'];
  const of = (title: string, knownVideo: string | null) =>
    film(files, { shared: true, titles: [title], knownVideo });

  it('credits each film with its own files only', () => {
    expect(of('A', 'A.mkv')).toMatchObject({ trailers: ['A-trailer.mp4'], poster: 'A-poster.jpg' });
    expect(of('B', null)).toEqual({ video: 'B.mkv', trailers: [], poster: null, backdrop: null });
  });

  it('lends no other film to a title whose file is gone', () => {
    expect(of('A', 'A (1950).mkv')).toMatchObject({ video: null, trailers: [] });
  });
});

describe('a series’ folder', () => {
  it('counts the series’ trailers, not a season’s or an episode’s', () => {
    const own = ['Fog-trailer.mp4', 'Trailers/Fog-trailer.mp4'];
    const others = ['Season 01/Trailers/a.mp4', 'Season 01/b-trailer.mp4', 'S01E01-trailer.mp4'];
    expect(series([...own, ...others])).toMatchObject({ video: null, trailers: own });
  });

  it.each(['S01E03 - Trailer.mkv', '03 - The Trailer.mkv', 'Season 1/Trailer Town 1x01.mkv'])(
    'takes %s for an episode',
    (file) => {
      expect(series([file], 'Trailer Town')).toMatchObject({ video: file, trailers: [] });
    },
  );

  it('does not take a number in the title for an episode’s', () => {
    expect(series(['12 Tides-trailer.mp4'], '12 Tides').trailers).toHaveLength(1);
  });
});

it.each([
  ['movie', 'Fog-trailer.mp4', []],
  ['movie', 'Other-trailer.mp4', ['Emby', 'Kodi']],
  ['movie', 'Trailers/Fog.mp4', ['Kodi']],
  ['movie', 'Fog.trailer.mp4', ['Plex', 'Emby', 'Kodi']],
  ['movie', 'Fog trailer.mp4', ['Plex', 'Jellyfin', 'Emby', 'Kodi']],
  ['series', 'Trailers/Fog-trailer.mp4', []],
  ['series', 'Fog-trailer.mp4', ['Plex', 'Emby']],
] as const)('names the servers that ignore a %s’s %s', (kind, path, servers) => {
  expect(serversIgnoring(kind, path, 'Fog')).toEqual(servers);
});

it('never takes the film for a trailer, and finds the same in any order of files', () => {
  const piece = fc.constantFrom(
    'Fog',
    ' (2019)',
    '-trailer',
    'Trailer',
    'Trailers/',
    '-sample',
    ' ',
  );
  const ending = fc.constantFrom('.mkv', '.mp4', '.jpg');
  const file = fc.tuple(fc.string({ unit: piece, minLength: 1, maxLength: 3 }), ending);
  const property = fc.property(
    fc.uniqueArray(file.map((parts) => parts.join(''))),
    fc.record({
      kind: fc.constantFrom('movie', 'series'),
      titles: fc.subarray(['Fog', 'Fog Trailer', 'Trailer']),
      knownVideo: fc.constantFrom(null, 'Fog.mkv', 'Fog-trailer.mkv'),
      shared: fc.boolean(),
    }),
    (files, title) => {
      const contents = readContents({ ...title, files });
      expect(contents.trailers).not.toContain(contents.video);
      expect(files).toEqual(expect.arrayContaining(Object.values(contents).flat().filter(Boolean)));
      expect(readContents({ ...title, files: files.toReversed() })).toEqual(contents);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
