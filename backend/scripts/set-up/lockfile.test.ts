import { expect, test } from 'vitest';
import { matchesLockfile } from './lockfile.js';

const locked = {
  packages: {
    '': { version: '0.1.0' },
    'node_modules/kettle': { version: '2.0.0' },
    'node_modules/kettle-darwin': { version: '2.0.0', optional: true },
  },
};

test.each([
  [
    'lacks only the binaries of other platforms',
    { 'node_modules/kettle': { version: '2.0.0' } },
    true,
  ],
  ['has another version', { 'node_modules/kettle': { version: '1.9.0' } }, false],
  ['lacks a package', {}, false],
])('an install that %s', (_, packages, matches) => {
  expect(matchesLockfile(locked, { packages })).toBe(matches);
});
