import { expect, it } from 'vitest';
import { ageAdvice, runtimeFor } from './fitness.js';

it('calls yt-dlp old after 90 days', () => {
  const now = Date.parse('2026-04-02');
  expect(ageAdvice('2026.01.01', now)).toContain('91 days old');
  expect(ageAdvice('2026.01.02.232323', now)).toBeNull();
  expect(ageAdvice('custom', now)).toBeNull();
});

it.each([
  ['2026.08.19', '20.19.0', null, null],
  ['2026.08.19', '20.19.0', '2.2.9', null],
  ['2026.08.19', '20.19.0', '2.10.0', 'Deno 2.10.0'],
  ['2026.08.19', '22.0.0', null, 'Node 22.0.0'],
  ['2023.03.04', '20.19.0', null, null],
  ['2026.03.17', '20.19.0', null, 'Node 20.19.0'],
])('yt-dlp %s, with Node %s and Deno %s, has the runtime %s', (version, node, deno, name) => {
  const runtime = runtimeFor(version, { node, deno });
  expect([runtime.name, runtime.problem === null]).toEqual([name, name !== null]);
});
