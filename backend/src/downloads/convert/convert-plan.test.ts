import { expect, it } from 'vitest';
import { CONVERSION_DEFAULTS } from '../../profiles/conversion-schemas.js';
import { planConversion } from './convert-plan.js';
import { progressReader } from './ffmpeg.js';
import { verifyFetched } from './probe.js';

const fitting = {
  duration: 60,
  width: 1920,
  height: 1080,
  videoCodec: 'h264',
  pixelFormat: 'yuv420p',
  audioCodec: 'aac',
};
const KEEP = { videoCodec: 'keep', audioCodec: 'keep' } as const;

it.each([
  [{}, {}, 'copy', 'copy'],
  [{ height: 800 }, {}, 'copy', 'copy'],
  [{ height: 1088 }, {}, 'copy', 'copy'],
  [{ width: 854, height: 480 }, { maxResolution: 480 }, 'copy', 'copy'],
  [{ width: 3840, height: 2160 }, { maxResolution: 0 }, 'copy', 'copy'],
  [{ videoCodec: 'hevc' }, { videoCodec: 'h265' }, 'copy', 'copy'],
  [{ audioCodec: 'opus' }, {}, 'copy', 'aac'],
  [{}, { volume: 50 }, 'copy', 'aac volume=0.5'],
  [{ videoCodec: 'vp9' }, {}, 'h264', 'copy'],
  [{ pixelFormat: 'yuv420p10le' }, {}, 'h264', 'copy'],
  [{ width: 2560, height: 1066 }, {}, 'h264 scale=1920:800', 'copy'],
  [{ videoCodec: 'av1', audioCodec: 'opus' }, KEEP, 'copy', 'copy'],
  [{}, { ...KEEP, container: 'webm' }, 'vp9', 'opus'],
] as const)('encodes only what does not fit in %o for %o', (source, profile, ...expected) => {
  const plan = planConversion({ ...fitting, ...source }, { ...CONVERSION_DEFAULTS, ...profile });
  const actions = [plan.video, plan.audio].map((encode) =>
    encode ? [encode.codec, ...encode.filters].join(' ') : 'copy',
  );
  expect(actions).toEqual(expected);
});

it('expects the length that SponsorBlock leaves', () => {
  const verify = (duration: number, cutTo?: number) => () =>
    verifyFetched({ ...fitting, duration }, 120, cutTo);
  expect(verify(90, 90)).not.toThrow();
  expect(verify(98, 90)).not.toThrow();
  expect(verify(90)).toThrow('90 s long instead of 120 s');
  expect(verify(70, 90)).toThrow('70 s long instead of 90 s');
  expect(verify(20, 20)).toThrow('most of it');
});

it('reads percent, speed and time left from ffmpeg, which starts without them', () => {
  const read = progressReader(100);
  const block = (time: string, speed: string) =>
    [`out_time_us=${time}`, `speed=${speed}`, 'progress=continue'].map(read).at(-1);
  expect(block('N/A', 'N/A')).toEqual({ stage: 'converting', percent: 0 });
  expect(block('25000000', ' 2.5x')).toMatchObject({ percent: 25, speed: 2.5, secondsLeft: 30 });
});
