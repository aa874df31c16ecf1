import { expect, it } from 'vitest';
import { classify } from './ytdlp-errors.js';

const DEAD = { permanent: true, dead: true };
const BARRED = { permanent: true, dead: false };
const PASSING = { permanent: false, dead: false };
const NO_FORMAT = 'Requested format is not available. Use --list-formats for a list';

it.each([
  ["Video unavailable. This content isn't available, try again later", { cause: 'rate-limit' }],
  ['Video unavailable.\nYour account has been rate-limited by YouTube', { cause: 'rate-limit' }],
  ['HTTP Error 429: Too Many Requests', { cause: 'rate-limit' }],
  ['Sign in to confirm you’re not a bot. Use --cookies', { cause: 'bot-check' }],
  ['YouTube is requiring a captcha challenge before playback', { cause: 'bot-check' }],
  ['Unable to download API page: <urlopen error [Errno -3]>', { cause: 'outage' }],
  ['Unable to download API page: HTTP Error 503: Service Unavailable', { cause: 'outage' }],
  ['Sign in to confirm your age. Use --cookies', BARRED],
  ["Private video. Sign in if you've been granted access. Use --cookies", DEAD],
  ['Video unavailable. This video is private', DEAD],
  ['The uploader has not made this video available in your country\nIt is in Norway.', BARRED],
  ['Video unavailable. It has content from X, who has blocked it in your country', BARRED],
  ['Video unavailable. This video has been removed by the uploader', DEAD],
  ['The account associated with this video has been terminated', DEAD],
  ['This video is no longer available', DEAD],
  ['This video is DRM protected', BARRED],
  ['Video unavailable', BARRED],
  [NO_FORMAT, PASSING],
  ['unable to download video data: HTTP Error 404: Not Found', PASSING],
])('reads %j', (text, expected) => {
  expect(classify(`ERROR: [youtube] abcdefghijk: ${text}`)).toMatchObject(expected);
});

it.each([
  'No supported JavaScript runtime could be found.',
  'n challenge solving failed: Some formats may be missing.',
  'Signature solving failed: Some formats may be missing.',
  'Only images are available for download.',
])('takes missing formats after %j for a set-up fault', (warning) => {
  expect(classify(`WARNING: ${warning}\nERROR: ${NO_FORMAT}`)).toMatchObject({ cause: 'set-up' });
  expect(classify(`WARNING: ${warning}\nERROR: Private video`)).toMatchObject(DEAD);
});

it('never repeats a warning, which may quote a cookie', () => {
  const warning = 'WARNING: skipping cookie file entry: SID=hunter2 HTTP Error 429';
  expect(classify(`${warning}\nERROR: odd\n${warning}`)).toMatchObject({
    message: 'yt-dlp says: odd.',
  });
});
