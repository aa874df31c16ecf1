import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { numbered, renderFileName, templateFault } from './file-name.js';
import { DEFAULTS } from './schemas.js';
import { profileWarnings } from './warnings.js';

const values = {
  kind: 'movie',
  title: 'Salt Road',
  year: 2019,
  folder: '/movies/Salt',
  tmdbId: 77,
  videoStem: 'salt.1080p',
  extension: 'mp4',
};

describe('renderFileName', () => {
  it.each([
    [DEFAULTS.movieFileName, {}, 'salt.1080p-trailer.mp4'],
    [DEFAULTS.movieFileName, { videoStem: undefined }, 'Salt Road (2019)-trailer.mp4'],
    [DEFAULTS.seriesFileName, { title: 'Who? A/B: Été' }, 'Trailers/Who A B - Été-trailer.mp4'],
    [DEFAULTS.seriesFileName, { title: '../../x' }, 'Trailers/x-trailer.mp4'],
    [DEFAULTS.seriesFileName, { title: '{year} $&' }, 'Trailers/{year} $&-trailer.mp4'],
    ['{title} ({year}).{ext}', { year: 0 }, 'Salt Road.mp4'],
    ['{title}.{ext}', { title: 'Con' }, 'Con_.mp4'],
    ['{title}/a.{ext}', { title: 'Con .' }, 'Con_/a.mp4'],
    ['{title}.mp4', { extension: 'mkv' }, 'Salt Road.mkv'],
    [
      '{clean_title} {title_slug} {is_movie} {txdb_id} {folder_name}.{ext}',
      {},
      'saltroad salt-road-2019 movie 77 Salt.mp4',
    ],
    [
      '{studio} {language} {imdb_id} {txdb_id}.{ext}',
      { kind: 'series', studio: 'A/B', originalLanguage: 'de', imdbId: 'tt1', tvdbId: 5 },
      'A B de tt1 5.mp4',
    ],
    ['{title} {{tmdb-{tmdb_id}}}.{ext}', {}, 'Salt Road {tmdb-77}.mp4'],
    ['{title} {{tvdb-{tvdb_id}}} [imdbid-{imdb_id}].{ext}', {}, 'Salt Road.mp4'],
    ['{title} {resolution}.{ext}', {}, 'Salt Road [resolution].mp4'],
  ])('fills %s with %o', (template, more, expected) => {
    expect(renderFileName(template, { ...values, ...more })).toBe(expected);
  });

  it('puts a copy’s number before the ending that marks a trailer', () => {
    expect(numbered('salt.1080p-trailer.mp4', 2)).toBe('salt.1080p 2-trailer.mp4');
  });

  it('makes a visible, safe name of at most 255 bytes from any title', () => {
    const property = fc.property(
      fc.string({ unit: 'binary', maxLength: 400, size: 'max' }),
      (title) => {
        const [folder, name, ...rest] = renderFileName(DEFAULTS.seriesFileName, {
          ...values,
          title,
        }).split('/');
        expect([folder, rest]).toEqual(['Trailers', []]);
        expect(name).toMatch(/^(?!\.)[^<>:"\\|?*\p{Cc}]+-trailer\.mp4$/u);
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

it.each([
  ['{titel}.{ext}', '{titel} is not a placeholder'],
  ['{constructor}.{ext}', 'is not a placeholder'],
  ['{title}.txt', 'must end in'],
  ['../{title}.{ext}', 'must stay inside'],
  ['/etc/{title}.{ext}', 'must stay inside'],
  ['a:b.{ext}', 'cannot hold'],
  ['a/ ../b.{ext}', 'must stay inside'],
  ['{title.{ext}', 'must be doubled'],
  ['{year:04d}.{ext}', 'is not a placeholder'],
])('refuses the template %s', (template, fault) => {
  expect(templateFault(template)).toContain(fault);
});

it('has default names that every media server reads', () => {
  expect(profileWarnings(DEFAULTS)).toEqual([]);
});

it('writes a template’s own text and a title to the letter, braces and all', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', '{', '}', '{year}', '$&'),
    minLength: 1,
  });
  const property = fc.property(text, text, (literal, title) => {
    const template = `${literal.replace(/[{}]/g, '$&$&')} {title}.{ext}`;
    expect(templateFault(template)).toBeUndefined();
    expect(renderFileName(template, { ...values, title })).toBe(`${literal} ${title}.mp4`);
  });
  fc.assert(property, { seed: 1 });
});
