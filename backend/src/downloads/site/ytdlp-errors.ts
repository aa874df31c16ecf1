export const BLOCK_CAUSES = ['rate-limit', 'bot-check', 'outage', 'set-up'] as const;
export type BlockCause = (typeof BLOCK_CAUSES)[number];

export type Failure =
  /** Every video would fail in the same way, and none is to blame. */
  | { scope: 'site'; cause: BlockCause; message: string }
  /** `dead` is gone for everyone. `permanent` also covers what cookies or time may yet open. */
  | { scope: 'video'; permanent: boolean; dead: boolean; message: string };

const BLOCKS: [BlockCause, RegExp, string][] = [
  [
    'rate-limit',
    /try again later|rate-limited|HTTP Error 429/i,
    'The site is limiting how often it may be asked.',
  ],
  [
    'bot-check',
    /not a bot|captcha/i,
    'The site asks for proof that this is not a bot. Update yt-dlp, or upload fresh cookies under Settings > Downloads.',
  ],
  [
    'outage',
    /unable to download (webpage|api page|json).*HTTP Error 5\d\d/i,
    'The site is out of order.',
  ],
  [
    'outage',
    /unable to download (webpage|api page|json).*(urlopen error|timed out|failed to resolve|connection|unreachable)/i,
    'The site cannot be reached. Check this machine’s internet connection.',
  ],
];

const REFUSALS: [RegExp, 'dead' | 'barred', string][] = [
  [
    /confirm your age|age-restricted/i,
    'barred',
    'It is age-restricted, and needs cookies to be fetched.',
  ],
  [/private video|video is private/i, 'dead', 'It is private.'],
  [/in your country/i, 'barred', 'It is not available in this country.'],
  [/has been removed|been terminated|no longer available/i, 'dead', 'It has been removed.'],
  [/DRM protected/i, 'barred', 'It is copy-protected.'],
  [/live event will begin|premieres in/i, 'barred', 'It has not been broadcast yet.'],
  [/unsupported URL|not a valid URL/i, 'barred', 'yt-dlp finds no video at that address.'],
  // YouTube says this during blocks too, so it is no proof that the video is gone.
  [/video unavailable/i, 'barred', 'It is unavailable.'],
];

const NO_STREAMS = /format is not available|no video formats|HTTP Error 403/i;
const NO_SOLVER = /No supported JavaScript runtime|(signature|challenge) solving failed/i;
const IMAGES_ONLY = /only images are available/i;
const SET_UP_FAULT =
  'yt-dlp gets no streams from the site. It needs to be current, and to have a JavaScript runtime: Deno 2.3 or Node 22, or later.';

/** Order matters: a rate limit's text can start with "Video unavailable". */
export function classify(stderr: string): Failure {
  // Warnings are left out: they can quote a cookie file, and can mention faults that were overcome.
  const errors = stderr
    // A transfer's failure is written over its progress line.
    .replace(/^ERROR: \r\[download\] Got error: /gm, 'ERROR: ')
    .split(/^(?=ERROR:|WARNING:|yt-dlp: error:|Traceback|\[)/m)
    .filter((entry) => /^(ERROR|yt-dlp: error):/.test(entry));
  const text = errors.join('\n');

  const block = BLOCKS.find(([, pattern]) => pattern.test(text));
  if (block) return { scope: 'site', cause: block[0], message: block[2] };
  const refusal = REFUSALS.find(([pattern]) => pattern.test(text));
  if (refusal) {
    return { scope: 'video', permanent: true, dead: refusal[1] === 'dead', message: refusal[2] };
  }
  if (IMAGES_ONLY.test(stderr) || (NO_STREAMS.test(text) && NO_SOLVER.test(stderr))) {
    return { scope: 'site', cause: 'set-up', message: SET_UP_FAULT };
  }

  const said = errors[0]
    ?.replace(/^(ERROR|yt-dlp: error): (\[[^\]]+\] [^\s:]+: )?/, '')
    .replace(/(\r?\n|; please report| \(caused by |\. Use --list-formats).*/s, '')
    .slice(0, 300);
  const message = said ? `yt-dlp says: ${said.replace(/\.?$/, '.')}` : 'yt-dlp failed.';
  const mayBeStale = NO_STREAMS.test(text) || /unable to extract/i.test(text);
  const advice = mayBeStale ? ' Updating yt-dlp usually mends this.' : '';
  return { scope: 'video', permanent: false, dead: false, message: message + advice };
}

/** yt-dlp only warns of this, and carries on as a guest. */
export function saysCookiesAreStale(stderr: string): boolean {
  return /cookies are no longer valid/i.test(stderr);
}
