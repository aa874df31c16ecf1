import proxyAddr from 'proxy-addr';
import { z } from 'zod';
import { isImage } from './installation.js';
import { quietHoursSchema, rateLimitSchema } from './site-limits.js';
import { urlBaseSchema } from './url-base.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
const TRAILARR_LOG_LEVELS: Record<string, string> = { warning: 'warn', critical: 'fatal' };

const text = z.string();
const flag = z.stringbool('must be true or false');

function number(min: number, max: number, kind: 'number' | 'whole number' = 'number') {
  const error = `must be a ${kind} from ${min} to ${max}`;
  return text
    .transform(Number)
    .pipe((kind === 'number' ? z.number(error) : z.int(error)).min(min, error).max(max, error));
}

function accepts(attempt: (value: string) => unknown): (value: string) => boolean {
  return (value) => {
    try {
      attempt(value);
      return true;
    } catch {
      return false;
    }
  };
}

export function splitAddresses(list: string): string[] {
  return list
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter((item) => item !== '' && item !== 'none');
}

const addresses = text.refine(
  accepts((list) => proxyAddr.compile(splitAddresses(list))),
  'must list addresses or ranges, such as 192.168.1.5, 172.18.0.0/16',
);

const logLevel = text
  .toLowerCase()
  .transform((level) => TRAILARR_LOG_LEVELS[level] ?? level)
  .pipe(z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`));

const timeZone = text
  .transform((zone) => zone.replace(/^:?(\/etc\/localtime$)?/, ''))
  .refine(
    accepts((zone) => zone && new Intl.DateTimeFormat('en', { timeZone: zone })),
    'must be a time zone such as Europe/Berlin',
  );

const umask = text.regex(/^0?[0-7]{1,3}$/, 'must be an octal mask such as 022');

export const apiKeySchema = text.regex(
  /^[\x21-\x7e]{16,512}$/,
  'must be at least 16 characters, without spaces',
);

export const tmdbKeySchema = text
  .trim()
  .overwrite((key) => key.replace(/^bearer\s+/i, ''))
  .regex(/^[\w.-]{16,2048}$/, 'must be TMDB’s API key or its read access token');

function isPlainUrl(url: string): boolean {
  return /^https?:\/\/[^\s@?#]+$/i.test(url) && URL.canParse(url);
}

const TMDB_API = 'https://api.themoviedb.org/3';

const tmdbUrl = text
  .refine(isPlainUrl, `must be an address such as ${TMDB_API}, without a password or a query`)
  .transform((url) => url.replace(/\/+$/, ''))
  .transform((url) => (new URL(url).pathname === '/' ? `${url}/3` : url));

const PLEX_TV = 'https://plex.tv';

const plexTvUrl = text
  .refine(isPlainUrl, `must be an address such as ${PLEX_TV}, without a password or a query`)
  .transform((url) => url.replace(/\/+$/, ''));

const YTDLP_RELEASES = 'https://github.com/yt-dlp';

const releasesUrl = text
  .refine(isPlainUrl, `must be an address such as ${YTDLP_RELEASES}, without a password or a query`)
  .transform((url) => url.replace(/\/+$/, ''));

/** With a bare slash in it, the start of a password could pass for the port, and be shown. */
function isQueueUrl(url: string): boolean {
  if (!/^(rediss?|postgres(ql)?):\/\/[^\s#]+$/.test(url) || !URL.canParse(url)) return false;
  return !new URL(url).pathname.includes('@');
}

const queueUrl = text.refine(
  isQueueUrl,
  'must be an address such as redis://host:6379 or postgres://user:password@host/database, with any / ? # or space in the password percent-encoded',
);

const headerName = text.regex(/^[\w-]+$/, 'must be a header name such as Remote-User');

/** Each setting: its variable, and how its text is read. An empty value means the default. */
export const definitions = {
  port: { variable: 'APP_PORT', schema: number(0, 65535, 'whole number').default(7889) },
  host: { variable: 'APP_HOST', schema: text.default('') },
  urlBase: { variable: 'URL_BASE', schema: urlBaseSchema.default('') },
  trustedProxies: { variable: 'TRUSTED_PROXIES', schema: addresses.default('') },
  timeZone: { variable: 'TZ', schema: timeZone.default('') },
  umask: { variable: 'UMASK', schema: umask.default('') },
  logLevel: { variable: 'LOG_LEVEL', schema: logLevel.default('info') },

  apiKey: { variable: 'API_KEY', schema: apiKeySchema.default(''), secret: true },
  username: { variable: 'WEBUI_USERNAME', schema: text.default('admin') },
  password: { variable: 'WEBUI_PASSWORD', schema: text.default(''), secret: true },
  authDisabled: { variable: 'WEBUI_DISABLE_AUTH', schema: flag.default(false) },
  authProxies: { variable: 'AUTH_PROXIES', schema: addresses.default('') },
  authHeader: { variable: 'AUTH_HEADER', schema: headerName.default('Remote-User') },

  downloadsEnabled: { variable: 'DOWNLOADS_ENABLED', schema: flag.default(true) },
  waitForMedia: { variable: 'WAIT_FOR_MEDIA', schema: flag.default(true) },
  downloadPauseSeconds: { variable: 'DOWNLOAD_PAUSE_SECONDS', schema: number(0, 3600).default(20) },
  hardwareEncoding: { variable: 'HARDWARE_ENCODING', schema: flag.default(true) },
  encodeConcurrency: {
    variable: 'ENCODE_CONCURRENCY',
    schema: number(1, 16, 'whole number').default(1),
  },
  historyDays: { variable: 'HISTORY_DAYS', schema: number(0, 3650, 'whole number').default(365) },
  serverUrl: {
    variable: 'SERVER_URL',
    schema: text
      .refine(isPlainUrl, 'must be an address such as http://teasarr:7889, without a password')
      .default(''),
  },
  recycleDays: { variable: 'RECYCLE_DAYS', schema: number(0, 3650, 'whole number').default(30) },
  backupsKept: { variable: 'BACKUPS_KEPT', schema: number(1, 365, 'whole number').default(7) },
  quietHours: { variable: 'QUIET_HOURS', schema: quietHoursSchema.default('') },
  downloadRateLimit: { variable: 'DOWNLOAD_RATE_LIMIT', schema: rateLimitSchema.default('') },
  minFreeSpaceMb: { variable: 'MIN_FREE_SPACE_MB', schema: number(0, 10_000_000).default(250) },
  replaceCorrupt: { variable: 'REPLACE_CORRUPT', schema: flag.default(false) },
  cleanUpRemoved: { variable: 'CLEAN_UP_REMOVED', schema: flag.default(false) },
  cookiesPath: { variable: 'YT_COOKIES_PATH', schema: text.default('') },
  ytdlpPath: { variable: 'YTDLP_PATH', schema: text.default('') },
  // The image cannot set this in its environment, which would lock it in the UI.
  updateYtdlp: { variable: 'UPDATE_YTDLP', schema: flag.default(isImage) },
  ytdlpNightly: { variable: 'YTDLP_NIGHTLY', schema: flag.default(false) },
  ytdlpReleasesUrl: {
    variable: 'YTDLP_RELEASES_URL',
    schema: releasesUrl.default(YTDLP_RELEASES),
    secret: true,
  },
  ffmpegPath: { variable: 'FFMPEG_PATH', schema: text.default('') },
  ffprobePath: { variable: 'FFPROBE_PATH', schema: text.default('') },

  queueUrl: { variable: 'QUEUE_URL', schema: queueUrl.default(''), secret: true },
  workerName: {
    variable: 'WORKER_NAME',
    schema: text.max(100, 'must be at most 100 characters').default(''),
  },
  workerTimeoutSeconds: { variable: 'WORKER_TIMEOUT_SECONDS', schema: number(3, 600).default(20) },

  plexTvUrl: { variable: 'PLEX_TV_URL', schema: plexTvUrl.default(PLEX_TV) },

  tmdbApiKey: { variable: 'TMDB_API_KEY', schema: tmdbKeySchema.default(''), secret: true },
  tmdbImageUrl: {
    variable: 'TMDB_IMAGE_URL',
    schema: text
      .refine(isPlainUrl, 'must be an address without a password or a query')
      .transform((url) => url.replace(/\/+$/, ''))
      .default('https://image.tmdb.org/t/p'),
  },
  // Not quoted in an error, as a faulty one may have been pasted with the key in it.
  tmdbUrl: { variable: 'TMDB_URL', schema: tmdbUrl.default(TMDB_API), secret: true },
} as const;

export type SettingName = keyof typeof definitions;

export type SettingValues = {
  readonly [Name in SettingName]: z.output<(typeof definitions)[Name]['schema']>;
};

export const settingNames = Object.keys(definitions) as SettingName[];
