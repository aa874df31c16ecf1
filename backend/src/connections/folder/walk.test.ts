import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import type { MediaKind } from '../entry.js';
import { listFolder } from './walk.js';

let home: string;
let root: string;
beforeEach(async () => {
  home = await mkdtemp(join(tmpdir(), 'teasarr-walk-'));
  root = join(home, 'library');
  await mkdir(root);
});
afterEach(() => rm(home, { recursive: true }));

/** A path that ends in "/" is a folder. */
async function put(path: string, content: string | Buffer = '') {
  await mkdir(path.endsWith('/') ? join(root, path) : dirname(join(root, path)), {
    recursive: true,
  });
  if (!path.endsWith('/')) await writeFile(join(root, path), content);
}

async function list(kind: MediaKind = 'movie', signal?: AbortSignal) {
  const items: any[] = [];
  for await (const item of listFolder({ path: root, kind, signal })) items.push(item);
  return items;
}

/** "title year @ id" for each title, with a star if it shares its folder. */
async function summary(paths: string[], kind?: MediaKind) {
  for (const path of paths) await put(path);
  const lines = (await list(kind)).map(({ entry, folder }) =>
    entry
      ? `${entry.title} ${entry.year ?? '-'} @ ${entry.externalId}${entry.sharesFolder ? ' *' : ''}`
      : `unknown @ ${relative(root, folder)}`,
  );
  return lines.sort();
}

describe('a film library', () => {
  it.each([
    ['an own folder', ['Fog (2019)/x.mkv', 'Fog (2019)/Extras/y.mkv'], ['Fog 2019 @ Fog (2019)']],
    ['a year in the file name only', ['Fog/Fog.2019.720p.mkv'], ['Fog 2019 @ Fog']],
    ['a meaningless file name', ['Fog/abc-xyz.mkv'], ['Fog - @ Fog']],
    ['nested shelves', ['Drama/F/Fog (2019)/Fog.mkv'], ['Fog 2019 @ Drama/F/Fog (2019)']],
    ['a genre named like extras', ['Shorts/Fog (2019)/Fog.mkv'], ['Fog 2019 @ Shorts/Fog (2019)']],
    ['a lone film in a genre', ['Drama/Fog.mkv'], ['Fog - @ Drama/Fog.mkv *']],
    ['a lone film on any shelf', ['Mum/Fog (2019).mkv'], ['Fog 2019 @ Mum/Fog (2019).mkv *']],
    ['a lone film in the root', ['Fog.mkv', 'movie.nfo'], ['Fog - @ Fog.mkv *']],
    [
      'flat and own folders mixed',
      ['A.mkv', 'A-trailer.mp4', 'A.trailer.mp4', 'Trailers/x.mp4', 'C (2001)/C.mkv'],
      ['A - @ A.mkv *', 'C 2001 @ C (2001)'],
    ],
    [
      'a collection',
      ['Fog (1990-1995)/Fog (1990).mkv', 'Fog (1990-1995)/Fog 2 (1995).mkv'],
      [
        'Fog 1990 @ Fog (1990-1995)/Fog (1990).mkv *',
        'Fog 2 1995 @ Fog (1990-1995)/Fog 2 (1995).mkv *',
      ],
    ],
    ['parts', ['Fog cd1.avi', 'Fog cd2.avi'], ['Fog - @ Fog cd1.avi *']],
    ['parts in folders', ['Fog/CD1/a.avi', 'Fog/CD2/b.avi'], ['Fog - @ Fog']],
    ['versions', ['Fog/Fog - 1080p.mkv', 'Fog/Fog - 2160p.mkv'], ['Fog - @ Fog']],
    ['discs', ['A/BDMV/index.bdmv', 'B/VIDEO_TS/VIDEO_TS.IFO'], ['A - @ A', 'B - @ B']],
    [
      'a film that ends in "Trailer"',
      ['Rusty.Trailer.mkv'],
      ['Rusty Trailer - @ Rusty.Trailer.mkv *'],
    ],
    [
      'titles with no video yet',
      ['A (2030)/', 'B {tmdb-1}/B-trailer.mp4', 'C/movie.nfo', 'D/D-trailer.mp4'],
      ['A 2030 @ A (2030)', 'B - @ B {tmdb-1}', 'C - @ C'],
    ],
    ['litter', ['@eaDir/A (2001)/A.mkv', '#recycle/B.mkv', '._C.mkv', 'C.mkv'], ['C - @ C.mkv *']],
    ['an empty mount point', ['A.mkv', 'nas2/'], ['A - @ A.mkv *', 'unknown @ nas2']],
    ['a root with only a marker file', ['NOT_MOUNTED'], ['unknown @ ']],
    ['too deep a tree', [`${'a/'.repeat(9)}Fog.mkv`], [`unknown @ ${'a/'.repeat(8)}a`]],
  ])('understands %s', async (_, paths, expected) => {
    expect(await summary(paths)).toEqual(expected);
  });

  it('lets an NFO win over the name, and keeps the ids of both', async () => {
    await put('Fgo (2018) {tmdb-12}/x.mkv');
    const nfo = '\uFEFF<movie><title>Fög</title><year>2019</year><id>tt0012345</id></movie>';
    await put('Fgo (2018) {tmdb-12}/Movie.NFO', Buffer.from(nfo, 'utf16le'));
    expect((await list())[0].entry).toMatchObject({
      title: 'Fög',
      year: 2019,
      tmdbId: 12,
      imdbId: 'tt0012345',
      root,
      folder: join(root, 'Fgo (2018) {tmdb-12}'),
      videoFile: 'x.mkv',
    });
  });

  it('gives each film of a flat folder its own NFO only', async () => {
    await put('A.nfo', '<movie><year>2001</year></movie>');
    expect(await summary(['A.mkv', 'B.mkv'])).toEqual(['A 2001 @ A.mkv *', 'B - @ B.mkv *']);
  });

  it('follows links, but not round a loop or above the root', async () => {
    await put('../disk/Fog (2019)/Fog.mkv');
    await put('../private/Other (2001)/Other.mkv');
    await symlink(join(home, 'disk'), join(root, 'more'));
    await symlink(join(home, 'disk'), join(home, 'disk/again'));
    await symlink(home, join(root, 'up'));
    expect(await summary([])).toEqual(['Fog 2019 @ more/Fog (2019)']);
  });

  it('knows nothing of a folder behind a broken link', async () => {
    await symlink(join(home, 'away'), join(root, 'Fog (2019)'));
    expect(await summary([])).toEqual(['unknown @ Fog (2019)']);
  });
});

describe('a series library', () => {
  it.each([
    [
      'season folders',
      ['Fog (2019)/Season 01/e.mkv', 'Fog (2019)/Specials/'],
      ['Fog 2019 @ Fog (2019)'],
    ],
    ['no season folders', ['Fog/Fog.S01E01.mkv', 'Fog/Extras/x.mkv'], ['Fog - @ Fog']],
    [
      'seasons as downloaded',
      ['Fog/Fog.S01.720p/a.mkv', 'Fog/Fog.S02.720p/a.mkv'],
      ['Fog - @ Fog'],
    ],
    ['a genre', ['Drama/Fog/S01/e.mkv', 'Drama/Stray.S01E01.mkv'], ['Fog - @ Drama/Fog']],
    ['a series called Extras', ['Extras/Season 1/e.mkv'], ['Extras - @ Extras']],
    [
      'no episodes yet',
      ['A (2030)/Trailers/x.mp4', 'B/tvshow.nfo'],
      ['A 2030 @ A (2030)', 'B - @ B'],
    ],
    ['a root that looks like a series', ['Season 1/S01E01.mkv', 'tvshow.nfo'], ['unknown @ ']],
  ])('understands %s', async (_, paths, expected) => {
    expect(await summary(paths, 'series')).toEqual(expected);
  });
});

describe('the root', () => {
  it('is refused by name when it holds only litter', async () => {
    await put('@eaDir/');
    await expect(list()).rejects.toThrow(`${root} is empty`);
  });

  it('is refused by name when it is missing, or a file', async () => {
    await rm(root, { recursive: true });
    await expect(list()).rejects.toThrow(`Cannot read ${root}. It does not exist`);
    await writeFile(root, '');
    await expect(list()).rejects.toMatchObject({
      name: 'Problem',
      message: expect.stringContaining('not a folder'),
    });
  });

  it('is not listed once the signal has fired', async () => {
    await put('Fog (2019)/Fog.mkv');
    await expect(list('movie', AbortSignal.abort())).rejects.toMatchObject({ name: 'AbortError' });
  });
});
