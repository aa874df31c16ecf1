import { expect, it } from 'vitest';
import { DEFAULTS } from '../../profiles/schemas.js';
import { planConversion } from './convert-plan.js';

const fitting = {
  duration: 60,
  width: 1920,
  height: 1080,
  videoCodec: 'h264',
  pixelFormat: 'yuv420p',
  audioCodec: 'aac',
};

it.each([
  [{}, /-c:v copy -c:a copy/],
  [{ height: 800 }, /-c:v copy -c:a copy/],
  [{ audioCodec: 'opus' }, /-c:v copy -c:a aac/],
  [{ videoCodec: 'vp9' }, /libx264 .*scale=1920:1080.* -c:a copy/],
  [{ pixelFormat: 'yuv420p10le' }, /libx264 .*format=yuv420p/],
  [{ width: 2560, height: 1066 }, /scale=1920:800/],
])('encodes only what does not fit in %o', (source, expected) => {
  const { args } = planConversion({ ...fitting, ...source }, { ...DEFAULTS, id: 1 });
  expect(args.join(' ')).toMatch(expected);
});
