import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { RemuxCache } from '../src/downloads/playback/remux-cache.js';
import { folderConnection } from './api-client.js';
import { filesIn, tempFolder } from './files.js';
import { playable } from './film-library.js';
import { startServer } from './test-server.js';

const PLAYS = 'mp4/h264,mp4/aac,webm/vp8,webm/opus';
const FILES = {
  'plain-trailer.mp4': '-c:v libx264 -c:a aac',
  'boxed: 100%-trailer.mkv': '-c:v libx264 -c:a aac',
  'dolby-trailer.mp4': '-c:v libx264 -c:a ac3',
  'silent-trailer.mkv': '-c:v libx264 -an',
  'open-trailer.mkv': '-c:v libvpx -c:a aac',
  'old-trailer.avi': '-c:v mpeg4 -c:a ac3',
};

it('remuxes what a browser cannot play into a bounded cache, or says why not', async () => {
  const movies = tempFolder(['Salt (2019)/salt.mkv', 'Salt (2019)/broken-trailer.mkv']);
  const pathOf = (name: string) => join(movies, 'Salt (2019)', name);
  const sources = '-f lavfi -i testsrc=s=64x36:d=2,format=yuv420p -f lavfi -i sine=d=2'.split(' ');
  const outputs = Object.entries(FILES).flatMap(([name, how]) => [...how.split(' '), pathOf(name)]);
  await execa('ffmpeg', [...sources, ...outputs]);
  const before = filesIn(movies);
  const teasarr = await startServer({ DOWNLOADS_ENABLED: 'false' });
  await teasarr.connect(folderConnection(movies));
  const { trailers } = await teasarr.title('Salt');
  const route = (name: string) => `/trailers/${trailers.find(({ path }) => path === name).id}`;
  const playback = (name: string) => teasarr.get(`${route(name)}/playback?plays=${PLAYS}`);
  const received = join(tempFolder(), 'received');
  const played = async (name: string) => {
    const reply = await teasarr.fetch((await playback(name)).url);
    writeFileSync(received, Buffer.from(await reply.arrayBuffer()));
    return [reply.headers.get('content-type'), ...(await playable(received))].join(' ');
  };

  expect(await playback('plain-trailer.mp4')).toMatchObject({ remuxed: false, reason: null });
  const { url } = await playback('boxed: 100%-trailer.mkv');
  const parts = await Promise.all([1, 2].map(() => teasarr.fetch(url, { range: 'bytes=100-199' })));
  expect(parts.map(({ status }) => status)).toEqual([206, 206]);
  expect(await played('boxed: 100%-trailer.mkv')).toBe('video/mp4 h264,64,36 aac');
  expect(await played('dolby-trailer.mp4')).toBe('video/mp4 h264,64,36 aac');
  expect(await played('silent-trailer.mkv')).toBe('video/mp4 h264,64,36');
  expect(await played('open-trailer.mkv')).toBe('video/webm vp8,64,36 opus');
  expect((await playback('old-trailer.avi')).reason).toMatch(/cannot play .* picture \(mpeg4\)/);
  expect((await playback('broken-trailer.mkv')).reason).toMatch(/not a playable video/);
  const unfit = await teasarr.call(
    'GET',
    `${route('old-trailer.avi')}/remuxed?container=webm&audio=copy`,
  );
  expect(unfit.body.detail).toMatch(/^ffmpeg could not repack the file/);
  expect(readdirSync(join(teasarr.dataFolder, 'cache/playback'))).toHaveLength(4);
  expect(filesIn(movies)).toEqual(before);

  const [folder, remux] = [tempFolder(), { container: 'mp4', audio: 'copy' } as const];
  const { size } = statSync(pathOf('plain-trailer.mp4'));
  const small = new RemuxCache({ ...teasarr.server.app, folder }, size * 1.5);
  await small.copyOf(pathOf('boxed: 100%-trailer.mkv'), remux);
  const latest = await small.copyOf(pathOf('plain-trailer.mp4'), remux);
  expect(readdirSync(folder).map((name) => join(folder, name))).toEqual([latest]);
  await expect(small.copyOf(pathOf('old-trailer.avi'), remux)).rejects.toThrow('too large');
});
