import { hostname } from 'node:os';
import { expect, it } from 'vitest';
import { isKnownDead, THIS_PROCESS } from './owner.js';

it.each([
  ['this process', THIS_PROCESS, false],
  ['a living process', `${process.ppid} x ${hostname()}`, false],
  ['an earlier holder of this pid', `${process.pid} x ${hostname()}`, true],
  ['this pid on another machine', `${process.pid} x not-${hostname()}`, false],
])('tells whether %s is known to be dead', (_, owner, dead) => {
  expect(isKnownDead(owner)).toBe(dead);
});
