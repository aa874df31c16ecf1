import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { withVariables } from '../src/config/env-file.js';
import { urlBaseSchema } from '../src/config/url-base.js';
import { parseNfo } from '../src/connections/folder/nfo.js';
import { pathMapper } from '../src/connections/path-mapping.js';
import { parseCookieFile } from '../src/downloads/site/cookie-file.js';
import { decodeText } from '../src/files/decode.js';
import { foldText } from '../src/naming/fold.js';
import { parseTitleName } from '../src/naming/title-name.js';
import { isEpisodeFile, seasonOfFolder } from '../src/naming/video-files.js';
import { roleInSeries } from '../src/naming/video-role.js';
import { renderFileName } from '../src/profiles/file-name.js';
import { toMilliseconds } from '../src/scheduler/duration.js';

/**
 * No time is compared. At this length a linear parser needs milliseconds, and a quadratic one
 * some hundred thousand times as long; the timeout only turns such a hang into a failure.
 */
const LENGTH = 400_000;
const HANG = { timeout: 20_000 };

const REFUSALS = ['Problem', 'InvalidOptionError'];
const COOKIE = ['a.test', 'TRUE', '/', 'TRUE', '0', ''];
const values = { kind: 'movie', folder: '/m', videoStem: undefined, extension: 'mp4' } as const;

it.each<[string, (run: string) => unknown, string[]]>([
  ['a title’s name', (run) => parseTitleName(`a${run}a`), ['_', '[', 'a.', ' 1999', ' uncut']],
  ['folded text', foldText, ['é', '. ']],
  ['a video’s role', (run) => roleInSeries(`${run}-trailer.mkv`, ['a']), ['-trailer', '1', ' ']],
  ['an episode', (run) => [isEpisodeFile(`${run}.mkv`), seasonOfFolder(`1${run}`)], ['s1', '.']],
  [
    'a template’s value',
    (run) => renderFileName('{title}/{title}.{ext}', { ...values, title: `a${run}a` }),
    ['.', '. ', ':', '{'],
  ],
  ['a path', (run) => pathMapper([{ from: '/m', to: '/n' }])(`/m/${run}`), ['a/', '/', 'a/../']],
  ['a URL base', (run) => urlBaseSchema.safeParse(`http://${run}?\n`), ['a', '/']],
  ['line ends', (run) => decodeText(Buffer.from(run)), ['\r']],
  ['a line of .env', (run) => withVariables(`A=${run}'`, { A: '1' }), [' ', 'a ']],
  [
    'a cookie with tabs',
    (run) => parseCookieFile(Buffer.from(`${COOKIE.join('\t')}${run}a\tb\tc`)),
    ['a', ' '],
  ],
  [
    'a cookie with spaces',
    (run) => parseCookieFile(Buffer.from(`${COOKIE.join(' ')}a${run} b\tc`)),
    ['a', ' '],
  ],
  [
    'an NFO',
    (run) => [parseNfo(run), parseNfo(`<movie>${run}`)],
    ['<movie ', '<!--', '<![CDATA[', '<actor>', '<a ', '&a', 'imdb.'],
  ],
  ['a duration', (run) => toMilliseconds(`${run}x`, 'every'), ['1', '1s', ' ']],
])('%s is read in linear time', (_, parse, units) => {
  for (const unit of units) {
    const read = () => {
      try {
        parse(unit.repeat(LENGTH / unit.length));
      } catch (error) {
        if (!REFUSALS.includes(error.name)) throw error;
      }
    };
    expect(() => runInNewContext('read()', { read }, HANG), unit).not.toThrow();
  }
});
