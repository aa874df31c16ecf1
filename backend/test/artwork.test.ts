import { execa } from 'execa';
import { expect, it, onTestFinished } from 'vitest';
import { folderConnection } from './api-client.js';
import { tempFolder } from './files.js';
import { sendJson, serveOnLoopback } from './stand-ins/loopback.js';
import { startServer } from './test-server.js';

it('scales and keeps TMDB’s poster, and stops advertising one that nobody has', async () => {
  const draw = '-f lavfi -i testsrc=s=1000x1500,noise=alls=40 -frames:v 1 -f mjpeg -q:v 2 -';
  const { stdout: large } = await execa('ffmpeg', draw.split(' '), { encoding: 'buffer' });
  let fetched = 0;
  const tmdb = await serveOnLoopback((_, response, { pathname }) => {
    if (!pathname.endsWith('/a.jpg')) {
      const picture = pathname.endsWith('/7') ? '/a.jpg' : null;
      return sendJson(response, { poster_path: picture, backdrop_path: picture });
    }
    fetched++;
    response.end(large);
  });
  onTestFinished(tmdb.close);
  const teasarr = await startServer({
    ...{ DOWNLOADS_ENABLED: 'false', TMDB_API_KEY: 'a'.repeat(32) },
    ...{ TMDB_URL: tmdb.origin, TMDB_IMAGE_URL: tmdb.origin },
  });
  const movies = tempFolder(['Salt (2019) {tmdb-7}/a.mkv', 'Tide (2020) {tmdb-8}/a.mkv']);
  await teasarr.connect(folderConnection(movies));
  const poster = async (name) => teasarr.fetch((await teasarr.title(name)).posterUrl);

  await poster('Salt');
  const input = Buffer.from(await (await poster('Salt')).arrayBuffer());
  const probe = '-show_entries stream=width,height -of csv=p=0 -'.split(' ');
  expect((await execa('ffprobe', probe, { input })).stdout).toBe('500,750');
  expect(fetched).toBe(1);
  expect((await teasarr.fetch((await teasarr.title('Salt')).backdropUrl)).status).toBe(200);
  expect((await poster('Tide')).status).toBe(404);
  expect((await teasarr.title('Tide')).posterUrl).toBeNull();
});
