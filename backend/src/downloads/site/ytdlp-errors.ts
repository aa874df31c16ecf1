export type BlockCause = 'rate-limit' | 'bot-check' | 'outage';

export type Failure =
  /** The site is turning everything away, and no video is to blame. */
  | { scope: 'site'; cause: BlockCause; message: string }
  | { scope: 'video'; permanent: boolean; message: string };

const BLOCKS: [BlockCause, RegExp, string][] = [
  [
    'rate-limit',
    /try again later|rate-limited|HTTP Error 429/i,
    'The site is limiting how often it may be asked.',
  ],
  [
    'bot-check',
    /not a bot|captcha/i,
    'The site asks for proof that this is not a bot. Cookies (YT_COOKIES_PATH) usually help.',
  ],
  [
    'outage',
    /unable to download (webpage|api page|json).*(urlopen error|timed out|failed to resolve|connection)/i,
    'The site cannot be reached. Check this machine’s internet connection.',
  ],
];

const DEAD_VIDEOS: [RegExp, string][] = [
  [/confirm your age|age-restricted/i, 'It is age-restricted, and needs cookies to be fetched.'],
  [/private video|video is private/i, 'It is private.'],
  [/in your country/i, 'It is not available in this country.'],
  [/has been removed|been terminated|no longer available/i, 'It has been removed.'],
  [/DRM protected/i, 'It is copy-protected.'],
  [/live event will begin|premieres in/i, 'It has not been broadcast yet.'],
  [/unsupported URL|not a valid URL/i, 'yt-dlp finds no video at that address.'],
  [/video unavailable/i, 'It is unavailable.'],
];

/** Order matters: a rate limit's text can start with "Video unavailable". */
export function classify(stderr: string): Failure {
  // Warnings are left out: they can quote a cookie file, and can mention faults that were overcome.
  const errors = stderr.split('\n').filter((line) => /^(ERROR|yt-dlp: error):/.test(line));
  const text = errors.join('\n');

  const block = BLOCKS.find(([, pattern]) => pattern.test(text));
  if (block) return { scope: 'site', cause: block[0], message: block[2] };
  const dead = DEAD_VIDEOS.find(([pattern]) => pattern.test(text));
  if (dead) return { scope: 'video', permanent: true, message: dead[1] };

  const said = errors[0]
    ?.replace(/^(ERROR|yt-dlp: error): (\[[^\]]+\] [^\s:]+: )?/, '')
    .replace(/(; please report| \(caused by ).*/, '')
    .slice(0, 300);
  const message = said ? `yt-dlp says: ${said.replace(/\.?$/, '.')}` : 'yt-dlp failed.';
  return { scope: 'video', permanent: false, message: message + adviceFor(stderr) };
}

function adviceFor(stderr: string): string {
  if (/No supported JavaScript runtime/i.test(stderr)) {
    return ' It has no JavaScript runtime: install Deno, or run Teasarr on Node 22 or later.';
  }
  const mayBeStale = /HTTP Error 403|format is not available|unable to extract/i.test(stderr);
  return mayBeStale ? ' Updating yt-dlp usually mends this.' : '';
}
