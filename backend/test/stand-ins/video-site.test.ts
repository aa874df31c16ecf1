import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { startVideoSite, type VideoSite } from './video-site.js';

let site: VideoSite;
let cwd: string;

beforeEach(async () => {
  site = await startVideoSite();
  cwd = await mkdtemp(join(tmpdir(), 'teasarr-site-'));
});

afterEach(async () => {
  await site.close();
  await rm(cwd, { recursive: true });
});

const ytdlp = (...args: string[]) =>
  execa(process.env.YTDLP_PATH || 'yt-dlp', ['--ignore-config', ...args], {
    env: site.env,
    cwd,
    reject: false,
  });

async function probe(file: string) {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', file];
  const { stdout } = await execa(process.env.FFPROBE_PATH || 'ffprobe', args, { cwd });
  const { streams, format } = JSON.parse(stdout);
  return {
    codecs: streams.map((stream: any) => stream.codec_name),
    height: streams[0].height,
    seconds: Math.round(format.duration),
  };
}

test('yt-dlp searches, extracts once, then downloads and merges', async () => {
  const other = site.add({ title: 'Copper Winter Trailer' });
  const video = site.add({
    title: 'Salt Orchard (2021) Trailer',
    duration: 62,
    shape: 'widescreen',
  });
  site.add({ title: 'Salt Orchard (2021) Trailer', searchable: false });
  site.add({ title: 'How to prune a pear tree' });

  const found = await ytdlp('--flat-playlist', '-J', '--', 'ytsearch5:salt orchard trailer');
  const { entries } = JSON.parse(found.stdout);
  expect(entries.map((entry: any) => entry.id)).toEqual([video.id, other.id]);

  await writeFile(join(cwd, 'info.json'), (await ytdlp('-J', '--', entries[0].url)).stdout);
  await ytdlp('--load-info-json', 'info.json', '-S', 'vcodec:h264,acodec:aac', '-o', 'out.mp4');

  expect(await probe('out.mp4')).toEqual({ codecs: ['h264', 'aac'], height: 800, seconds: 62 });
  expect(site.requests.map(({ type }) => type)).toEqual(['search', 'extract', 'stream', 'stream']);
});

test('yt-dlp reads a WebM-only video and a plain file', async () => {
  const { id } = site.add({ title: 'Salt Orchard', formats: 'webm-only' });
  await ytdlp('-o', '%(id)s.%(ext)s', `https://youtu.be/${id}`, site.fileUrl('plain.mp4'));

  expect(await probe(`./${id}.webm`)).toMatchObject({ codecs: ['vp9', 'opus'], seconds: 45 });
  expect(await probe('plain.mp4')).toMatchObject({ codecs: ['h264', 'aac'], seconds: 45 });
});

test("refusals use YouTube's words, and links that are not videos stay on this machine", async () => {
  const { id } = site.add({ title: 'Salt Orchard', fault: 'private' });
  const { stderr } = await ytdlp(
    `https://www.youtube.com/watch?v=${id}`,
    'https://www.youtube.com/@lantern/videos',
  );

  expect(stderr).toContain(`[standin] ${id}: Private video`);
  expect(stderr).toMatch(/\[standin\].*Unsupported URL/);
});

test('a stalled transfer finishes once released, and a range gives its part', async () => {
  const { id } = site.add({ title: 'Salt Orchard', fault: 'stall' });
  const url = `${site.url}/stream/${id}/140`;
  const stalled = await fetch(url);
  site.release();
  const whole = Buffer.from(await stalled.arrayBuffer());
  const part = await fetch(url, { headers: { range: 'bytes=10-' } });

  expect(part.status).toBe(206);
  expect(Buffer.from(await part.arrayBuffer())).toEqual(whole.subarray(10));
});
