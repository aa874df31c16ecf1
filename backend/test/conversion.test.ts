import { expect, it } from 'vitest';
import { CUE, describeFile } from './conversion-rig.js';
import { OFFICIAL, oneFilm } from './film-library.js';

it('makes the file that a profile describes, though one subtitle fails', async () => {
  const { teasarr, site, connect, trailer } = await oneFilm();
  site.add({ title: OFFICIAL, subtitles: { de: CUE, fr: null }, sponsored: [[30, 45]] });
  await teasarr.call('PATCH', '/profiles/1', {
    ...{ container: 'mkv', videoCodec: 'vp9', audioCodec: 'flac', maxResolution: 360 },
    ...{ subtitleLanguages: ['fr', 'de'], embedMetadata: true, sponsorBlock: true },
    ytdlpOptions: `--sponsorblock-api ${site.url}`,
  });
  await connect();

  const { format, streams } = await describeFile(trailer.replace(/mp4$/, 'mkv'));
  expect(streams.map((each) => each.codec_name)).toEqual(['vp9', 'flac', 'subrip']);
  expect(format.tags).toMatchObject({ title: OFFICIAL, ARTIST: 'Lantern Pictures' });
  expect(Number(format.duration)).toBeCloseTo(30, 0);
});

it('saves the whole trailer when SponsorBlock is down', async () => {
  const { teasarr, site, connect, trailer } = await oneFilm();
  site.add({ title: OFFICIAL, sponsored: 'outage' });
  const ytdlpOptions = `--sponsorblock-api ${site.url} --extractor-retries 0`;
  await teasarr.call('PATCH', '/profiles/1', { sponsorBlock: true, ytdlpOptions });
  await connect();

  expect(Number((await describeFile(trailer)).format.duration)).toBeCloseTo(45, 0);
});

it('keeps a secret that yt-dlp repeats out of the error and the log', async () => {
  const { teasarr, connect, standing } = await oneFilm();
  await teasarr.call('PATCH', '/profiles/1', { ytdlpOptions: '--add-headers hunter2-token' });
  await connect();

  const shown = JSON.stringify([await standing(), await teasarr.get('/jobs'), teasarr.logged]);
  expect(shown).toContain('[hidden]');
  expect(shown).not.toContain('hunter2');
});
