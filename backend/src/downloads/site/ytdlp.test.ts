import { expect, it } from 'vitest';
import { commonArgs } from './ytdlp-args.js';
import { parseSearch, progressReader } from './ytdlp-output.js';

it('names a JavaScript runtime only to a yt-dlp that knows the flag', () => {
  const setup = { ffmpegPath: undefined, cookiesFile: undefined, nodePath: '/bin/node' };
  expect(commonArgs({ ...setup, version: '2023.03.04' })).not.toContain('--js-runtimes');
  expect(commonArgs({ ...setup, version: '2026.08.19' })).toContain('node:/bin/node');
});

it('reads search hits that lack fields, and passes over what is not one', () => {
  const lines = ['{"id":"abcdefghijk","duration":"?"}', 'noise', '{"id":"UC-a-channel-id"}'];
  expect(parseSearch(lines.join('\n'))).toMatchObject([
    { url: 'https://www.youtube.com/watch?v=abcdefghijk', title: '', duration: null },
  ]);
});

it('counts picture and sound as one download', () => {
  const read = progressReader([900, 100]);
  const lines = ['450 900 50', '900 900 NA', '50 100 50', '100 100 50'];
  expect(lines.map((line) => read(`PROGRESS ${line}`))).toMatchObject([
    { percent: 45, secondsLeft: 11 },
    { percent: 90, secondsLeft: undefined },
    { percent: 95 },
    { percent: 100 },
  ]);
});
