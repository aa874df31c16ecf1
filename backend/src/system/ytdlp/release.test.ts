import { expect, it } from 'vitest';
import { assetFor } from './release.js';

const BARE = { platform: 'linux', arch: 'x64', musl: false, hasPython: false } as const;

it.each([
  [{}, 'yt-dlp_linux'],
  [{ hasPython: true, arch: 'arm' }, 'yt-dlp'],
  [{ arch: 'arm64', musl: true }, 'yt-dlp_musllinux_aarch64'],
  [{ platform: 'darwin', arch: 'arm64' }, 'yt-dlp_macos'],
  [{ platform: 'win32', hasPython: true }, 'yt-dlp.exe'],
] as const)('for %j takes %s', (machine, asset) => {
  expect(assetFor({ ...BARE, ...machine })).toBe(asset);
});

it('asks for Python where no build fits', () => {
  expect(() => assetFor({ ...BARE, platform: 'freebsd' })).toThrow('needs Python 3.10');
});
