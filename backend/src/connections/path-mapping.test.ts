import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pathMapper, relativePathIn } from './path-mapping.js';

describe('pathMapper', () => {
  it.each([
    ['D:\\Movies\\', '/media', 'D:\\Movies\\Salt Road (2019)', '/media/Salt Road (2019)'],
    ['d:/movies', '/media/', 'D:\\Movies\\A\\B\\', '/media/A/B'],
    ['D:', '/media', 'D:\\Movies', '/media/Movies'],
    ['\\\\nas\\Films', '/media', '\\\\NAS\\films\\Salt', '/media/Salt'],
    ['//nas/films', '/media', '\\\\nas\\films\\Salt', '/media/Salt'],
    ['/movies', '/media', '/movies', '/media'],
    ['/', '/host', '/movies/Salt', '/host/movies/Salt'],
    ['/movies', '/media', '/movies/AC\\DC', '/media/AC\\DC'],
    ['/movies', '/media', '/movies4k/Salt', '/movies4k/Salt'],
    ['/movies', '/media', '/Movies/Salt/', '/Movies/Salt'],
    ['/', '/host', 'D:\\Movies', 'D:\\Movies'],
  ])('with %s as %s turns %s into %s', (from, to, reported, local) => {
    expect(pathMapper([{ from, to }])(reported)).toBe(local);
  });

  it('takes the longest match, in whatever order they were given', () => {
    const mappings = [
      { from: '/data', to: '/a' },
      { from: '/data/4k', to: '/b' },
    ];
    expect(pathMapper(mappings)('/data/4k/Salt')).toBe('/b/Salt');
    expect(pathMapper(mappings.toReversed())('/data/4k/Salt')).toBe('/b/Salt');
  });

  it('keeps every segment below the mapped folder', () => {
    const segments = fc.array(fc.stringMatching(/^[\w(é][\w ()é.]*$/), { minLength: 1 });
    const property = fc.property(segments, segments, (from, rest) => {
      const map = pathMapper([{ from: `E:\\${from.join('\\')}`, to: '/media' }]);
      expect(map(`e:\\${[...from, ...rest].join('\\')}`)).toBe(`/media/${rest.join('/')}`);
    });
    fc.assert(property, { seed: 1 });
  });

  it('maps a path as it would its plain form, and never to above the mapped folder', () => {
    const map = pathMapper([{ from: '/m/films', to: '/media/films' }]);
    const segments = fc.array(fc.constantFrom('m', 'films', 'a', '..', '.', '', '...'));
    const property = fc.property(segments, (segments) => {
      const reported = `/m/films/${segments.join('/')}`;
      const plain = posix.resolve(reported);
      expect(map(reported)).toBe(plain.replace(/^\/m\/films(?=\/|$)/, '/media/films'));
    });
    fc.assert(property, { seed: 1 });
  });
});

it('reads a backslash in a file’s path as a separator only on Windows', () => {
  expect(relativePathIn('D:\\Movies\\A', 'CD1\\a.mkv')).toBe('CD1/a.mkv');
  expect(relativePathIn('/movies/A', 'AC\\DC.mkv')).toBe('AC\\DC.mkv');
});
