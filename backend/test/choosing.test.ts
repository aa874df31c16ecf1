import { describe, expect, it } from 'vitest';
import { addFiles, filesIn } from './files.js';
import { FILM, FOLDER, OFFICIAL, oneFilm, playable, TRAILER } from './film-library.js';

const nfo = (link: string) => ({
  [`${FOLDER}/movie.nfo`]: `<movie><trailer>${link}</trailer></movie>`,
});

describe('choosing and fetching', () => {
  it('costs one search and one extraction, and needs no encoder', async () => {
    const { site, connect, files, trailer, asked, teasarr } = await oneFilm();
    site.add({ title: 'Salt Road (2019) review' });
    const { id } = site.add({ title: OFFICIAL, shape: 'widescreen' });
    await connect();

    expect(files()).toEqual([TRAILER, FILM]);
    expect(await playable(trailer)).toEqual(['h264,1920,800', 'aac']);
    expect([asked('search').length, asked('extract').map((each) => each.id)]).toEqual([1, [id]]);
    expect((await teasarr.title('Salt Road')).trailers).toMatchObject([
      { origin: 'downloaded', videoUrl: `https://www.youtube.com/watch?v=${id}`, height: 800 },
    ]);
    expect(filesIn(`${teasarr.dataFolder}/work`)).toEqual([]);
  });

  it('takes the video that the NFO names, without a search', async () => {
    const { movies, site, connect, files, asked } = await oneFilm();
    const { id } = site.add({ title: 'Official Trailer', searchable: false });
    addFiles(movies, nfo(`plugin://plugin.video.youtube/play/?video_id=${id}`));
    await connect();

    expect(files()).toContain(TRAILER);
    expect(asked('search')).toEqual([]);
  });

  it('follows no link from an NFO to a site that it does not know', async () => {
    const { movies, site, connect, asked } = await oneFilm();
    addFiles(movies, nfo(site.fileUrl('planted.mp4')));
    await connect();

    expect([asked('search').length, asked('stream')]).toEqual([1, []]);
  });

  it('tries the next candidate when one is dead, corrupt or cut short', async () => {
    const { movies, site, connect, trailer, standing } = await oneFilm();
    addFiles(movies, nfo(`https://youtu.be/${site.add({ title: 'x', fault: 'private' }).id}`));
    site.add({ title: OFFICIAL, fault: 'corrupt', views: 250_002 });
    site.add({ title: OFFICIAL, fault: 'truncated', views: 250_001 });
    site.add({ title: OFFICIAL });
    await connect();

    const fates = (await standing()).candidates.map(({ outcome, error }) => `${outcome}: ${error}`);
    expect(fates.sort()).toEqual([
      'downloaded: null',
      'failed: It is private.',
      expect.stringContaining('instead of 45 s'),
      expect.stringContaining('Invalid data'),
    ]);
    expect(await playable(trailer)).toEqual(['h264,1920,1080', 'aac']);
  });

  it('fetches no byte of a live, upcoming, endless or portrait video, and backs off', async () => {
    const { movies, site, connect, files, asked, standing, teasarr } = await oneFilm();
    const live = site.add({ title: OFFICIAL, liveStatus: 'is_live', searchable: false });
    addFiles(movies, nfo(`https://youtu.be/${live.id}`));
    site.add({ title: OFFICIAL, liveStatus: 'is_live', duration: null });
    site.add({ title: OFFICIAL, liveStatus: 'is_upcoming' });
    site.add({ title: OFFICIAL, duration: null });
    site.add({ title: OFFICIAL, shape: 'portrait' });
    await connect();

    expect(asked('stream')).toEqual([]);
    expect(files()).not.toContain(TRAILER);
    const { summary, nextAttemptAt, candidates } = await standing();
    expect(summary).toBe('None of the 5 videos found is its trailer.');
    expect(candidates.every(({ reasons }) => reasons.some(({ rejects }) => rejects))).toBe(true);
    expect(Date.parse(nextAttemptAt) - Date.now()).toBeGreaterThan(23 * 3_600_000);
    expect(await teasarr.statuses()).toEqual({ 'Salt Road': 'failed' });

    const before = site.requests.length;
    await teasarr.run('sync', 'scan', 'download-missing');
    expect(site.requests).toHaveLength(before);
  });

  it('stops a stream that never ends, whatever length it claimed', async () => {
    const { site, connect, files, standing, teasarr } = await oneFilm();
    site.add({ title: OFFICIAL, duration: 30, fault: 'endless', bytesPerSecond: 100e6 });
    await connect();

    expect((await standing()).summary).toContain('It grew past 180 MB');
    expect(files()).toEqual([FILM]);
    expect(filesIn(`${teasarr.dataFolder}/work`)).toEqual([]);
  });

  it('converts a video that the site has only as WebM', async () => {
    const { site, connect, trailer } = await oneFilm();
    site.add({ title: OFFICIAL, formats: 'webm-only' });
    await connect();

    expect(await playable(trailer)).toEqual(['h264,640,360', 'aac']);
  });
});

describe('a video that the user names', () => {
  it('is fetched from any address that yt-dlp reads, beside what is there, and only once', async () => {
    const { movies, site, connect, files, teasarr } = await oneFilm();
    addFiles(movies, [TRAILER]);
    await connect();
    const pin = { url: site.fileUrl('mine.webm') };
    await teasarr.post('/media/1/downloads', pin);
    await teasarr.settle();

    const second = TRAILER.replace('-trailer', ' 2-trailer');
    expect(files()).toEqual([second, TRAILER, FILM]);
    expect((await playable(`${movies}/${second}`))[0]).toContain('h264');
    expect((await teasarr.call('POST', '/media/1/downloads', pin)).status).toBe(409);

    await teasarr.call('DELETE', '/media/1/pin');
    expect(await teasarr.get('/media/1/standings')).toMatchObject([{ pinnedUrl: null, have: 2 }]);
  });

  it('fails with its own reason, rather than give way to another video', async () => {
    const { site, connect, files, teasarr } = await oneFilm({ DOWNLOADS_ENABLED: 'false' });
    site.add({ title: OFFICIAL });
    const { id } = site.add({ title: 'Mine', fault: 'removed' });
    await connect();
    const { jobId } = await teasarr.post('/media/1/downloads', { url: `https://youtu.be/${id}` });
    await teasarr.settle();

    expect(await teasarr.get(`/jobs/${jobId}`)).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('It has been removed.'),
    });
    expect(files()).toEqual([FILM]);
  });

  it.each(['file:///srv/film.mp4', '--exec=id', 'ytsearch:anything'])('is not %s', async (url) => {
    const { connect, teasarr } = await oneFilm({ DOWNLOADS_ENABLED: 'false' });
    await connect();
    const { body } = await teasarr.call('POST', '/media/1/downloads', { url });
    expect(body).toMatchObject({ status: 400, errors: [{ field: 'url' }] });
  });
});
