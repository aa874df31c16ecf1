import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, expect, it } from 'vitest';
import { tempFolder } from '../../../test/files.js';
import { startVideoSite } from '../../../test/stand-ins/video-site.js';
import { CONVERSION_DEFAULTS } from '../../profiles/conversion-schemas.js';
import { fetchArgs, INFO_FILE, inspectArgs } from './ytdlp-args.js';

const site = await startVideoSite();
afterAll(() => site.close());

const profile = { ...CONVERSION_DEFAULTS, maxResolution: 720 as const };
const ORIGINAL = { language: 'ja', name: 'Japanese original', kbps: 48 };
const DUB = { language: 'en', name: 'English (US)', isDefault: true, kbps: 160 };
const DESCRIBED = { language: 'en', name: 'English descriptive', kbps: 256 };

const ytdlp = (args: string[], cwd?: string) =>
  execa(process.env.YTDLP_PATH || 'yt-dlp', ['--ignore-config', ...args], { env: site.env, cwd });

async function inspect(video: object): Promise<string> {
  const { id } = site.add({ title: 'Salt Orchard', ...video });
  return (await ytdlp(inspectArgs(`https://youtu.be/${id}`, profile))).stdout;
}

it('fetches the original sound when a dub is the default and has the better bitrate', async () => {
  const folder = tempFolder();
  const info = await inspect({ tracks: [ORIGINAL, DUB, DESCRIBED] });
  await writeFile(join(folder, INFO_FILE), info);
  await ytdlp(fetchArgs(profile), folder);

  const streams = site.requests.filter(({ type }) => type === 'stream');
  expect(streams.map(({ format }) => format)).toEqual(['136', '140-0']);
});

it.each([
  [
    'an older yt-dlp ranks the default first',
    { tracks: [ORIGINAL, DUB], labels: 'old' },
    '136+140-0',
  ],
  [
    'a small muxed stream has it too',
    { tracks: [ORIGINAL, DUB], formats: 'with-muxed' },
    '136+140-0',
  ],
  [
    'every stream is muxed',
    { tracks: [ORIGINAL, DUB], formats: 'muxed-only', labels: 'old' },
    '18-0',
  ],
  ['one muxed stream is all there is', { formats: 'muxed-only' }, '18'],
  [
    'none is marked, and the description is the default',
    {
      tracks: [
        { language: 'en', name: 'English' },
        { ...DESCRIBED, isDefault: true },
      ],
      labels: 'old',
    },
    '136+140-0',
  ],
])('chooses the original sound when %s', async (_, video, formats) => {
  expect(JSON.parse(await inspect(video)).format_id).toBe(formats);
});

it('refuses a video whose only sound is an audio description', async () => {
  await expect(inspect({ tracks: [DESCRIBED] })).rejects.toThrow('format is not available');
});
