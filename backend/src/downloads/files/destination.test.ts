import fc from 'fast-check';
import { expect, it } from 'vitest';
import { templateFault } from '../../profiles/file-name.js';
import { DEFAULTS } from '../../profiles/schemas.js';
import { folderFault } from '../../profiles/trailer-folder.js';
import { destinationOf } from './destination.js';

const film = {
  kind: 'movie',
  title: 'Salt Road',
  year: 2019,
  folder: '/movies/Salt',
  videoFile: 'salt: cut.mkv',
  facts: {},
};
const probe = { width: 1920, height: 800, videoCodec: 'hevc', audioCodec: 'opus' };
const video = { id: 'abc', title: 'The Chase', probe };

function destination(profile, { media = {}, kind = 'trailer', file = video } = {}) {
  const slot = { kind, season: 0 };
  return destinationOf(
    { media: { ...film, ...media }, profile: { ...DEFAULTS, ...profile }, slot },
    file,
  );
}

it.each([
  [1280, 720, '720p'],
  [1920, 800, '1080p'],
  [1440, 1080, '1080p'],
  [1920, 1088, '1080p'],
  [854, 356, '480p'],
  [4096, 1716, '2160p'],
])('names a %ix%i file %s, whatever the profile wished for', (width, height, name) => {
  const profile = {
    maxResolution: 2160,
    container: 'mkv',
    movieFileName: '{resolution} {vcodec} {acodec} {youtube_id}.{ext}',
  };
  const file = { ...video, probe: { ...probe, width, height } };
  expect(destination(profile, { file }).path).toBe(`${name} hevc opus abc.mkv`);
});

it.each([
  ['', 'trailer', null, 'salt: cut-trailer.mp4'],
  ['{media_folder}', 'trailer', null, 'salt: cut-trailer.mp4'],
  ['{media_folder}/Trailers/', 'trailer', null, 'Trailers/salt: cut-trailer.mp4'],
  ['/t/', 'trailer', '/t', 'salt - cut-trailer.mp4'],
  ['/t/{media_folder}', 'trailer', '/t', 'movies/Salt/salt - cut-trailer.mp4'],
  [
    '/t/all/{is_movie}s/{title} ({year})',
    'teaser',
    '/t/all',
    'movies/Salt Road (2019)/Trailers/Salt Road - Teaser-trailer.mp4',
  ],
  ['/t', 'featurette', '/t', 'Salt Road (2019)/Featurettes/The Chase.mp4'],
])('with the folder "%s", places a %s', (trailerFolder, kind, root, path) => {
  expect(folderFault(trailerFolder)).toBeUndefined();
  expect(destination({ trailerFolder }, { kind })).toEqual({ root, path });
});

it.each([
  ['trailers', 'full path'],
  ['/', 'full path'],
  ['/{title}', 'full path'],
  ['{title}/x', 'full path'],
  ['/t/../etc', '“..”'],
  ['{media_folder}/../x', '“..”'],
  ['/t/a{media_folder}', 'stand alone'],
  ['/t/{titel}', 'not a placeholder'],
])('refuses the folder %s', (template, fault) => {
  expect(folderFault(template)).toContain(fault);
});

it('keeps any title below the separate folder, in names that every system takes', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }),
    fc.string({
      unit: fc.constantFrom('..', '.', '/', '\\', ' ', 'nul', 'C:', '\0', '*', '{title}'),
    }),
  );
  const piece = fc.constantFrom(
    ...['{title}', '{studio}', '{media_filename}', '{folder_name}', '{title_slug}', '{youtube_id}'],
    ...['({year})', '{{', '}}', '/', '.', '..', ' ', 'aux'],
  );
  const template = fc.string({ unit: piece, minLength: 1, maxLength: 5 });
  const kinds = fc.constantFrom('trailer', 'teaser', 'clip');
  const property = fc.property(
    template,
    template,
    text,
    text,
    kinds,
    (folder, name, a, b, kind) => {
      const profile = { trailerFolder: `/t/x{year}/${folder}`, movieFileName: `${name}.{ext}` };
      fc.pre(!folderFault(profile.trailerFolder) && !templateFault(profile.movieFileName));
      const media = {
        title: a,
        folder: `/m/${b}`,
        videoFile: `${b}.mkv`,
        facts: { studio: b, slug: a },
      };
      const { root, path } = destination(profile, {
        media,
        kind,
        file: { probe, id: b, title: a },
      });

      expect(root).toBe('/t');
      expect(path).toMatch(/\.mp4$/);
      for (const part of path.split('/')) {
        expect(part).toMatch(/^(?![. ])[^<>:"\\|?*\p{Cc}]+(?<![. ])$/u);
        expect(part).not.toMatch(/^(nul|aux) *(\.|$)/i);
        expect(Buffer.byteLength(part)).toBeLessThanOrEqual(255);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
