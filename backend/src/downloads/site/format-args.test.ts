import { execa } from 'execa';
import { afterAll, expect, it } from 'vitest';
import { startVideoSite } from '../../../test/stand-ins/video-site.js';
import { CONVERSION_DEFAULTS } from '../../profiles/conversion-schemas.js';
import { inspectArgs } from './ytdlp-args.js';

const site = await startVideoSite();
afterAll(() => site.close());
const { id } = site.add({ title: 'Salt Orchard', shape: 'widescreen' });

it.each([
  [
    '1920x800 VP9 with Opus',
    { container: 'webm', videoCodec: 'vp9', audioCodec: 'keep' },
    '248+251',
  ],
  ['the largest there is', { videoCodec: 'keep', maxResolution: 0 }, '271+140'],
  ['what the extra options say', { ytdlpOptions: '-S res:300' }, '134+140'],
] as const)('asks the site for %s', async (_, profile, formats) => {
  const args = inspectArgs(`https://youtu.be/${id}`, { ...CONVERSION_DEFAULTS, ...profile });
  const program = process.env.YTDLP_PATH || 'yt-dlp';
  const { stdout } = await execa(program, ['--ignore-config', ...args], { env: site.env });
  expect(JSON.parse(stdout).format_id).toBe(formats);
});
