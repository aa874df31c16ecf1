import type { z } from 'zod';
import { isImage } from './installation.js';
import { quietHoursSchema, rateLimitSchema } from './site-limits.js';
import { urlBaseSchema } from './url-base.js';
import {
  addresses,
  apiKeySchema,
  flag,
  headerName,
  logLevel,
  number,
  queueUrl,
  serverUrl,
  serviceUrl,
  text,
  timeZone,
  tmdbKeySchema,
  tmdbUrl,
  umask,
  wholeNumber,
  workerName,
} from './values.js';

/** Each setting: its variable, and how its text is read. An empty value means the default. */
export const definitions = {
  port: { variable: 'APP_PORT', schema: wholeNumber(0, 65535).default(7889) },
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
  encodeConcurrency: { variable: 'ENCODE_CONCURRENCY', schema: wholeNumber(1, 16).default(1) },
  historyDays: { variable: 'HISTORY_DAYS', schema: wholeNumber(0, 3650).default(365) },
  serverUrl: { variable: 'SERVER_URL', schema: serverUrl.default('') },
  recycleDays: { variable: 'RECYCLE_DAYS', schema: wholeNumber(0, 3650).default(30) },
  backupsKept: { variable: 'BACKUPS_KEPT', schema: wholeNumber(1, 365).default(7) },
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
    schema: serviceUrl('https://github.com/yt-dlp'),
    secret: true,
  },
  ffmpegPath: { variable: 'FFMPEG_PATH', schema: text.default('') },
  ffprobePath: { variable: 'FFPROBE_PATH', schema: text.default('') },

  queueUrl: { variable: 'QUEUE_URL', schema: queueUrl.default(''), secret: true },
  workerName: { variable: 'WORKER_NAME', schema: workerName.default('') },
  workerTimeoutSeconds: { variable: 'WORKER_TIMEOUT_SECONDS', schema: number(3, 600).default(20) },

  plexTvUrl: { variable: 'PLEX_TV_URL', schema: serviceUrl('https://plex.tv') },

  tmdbApiKey: { variable: 'TMDB_API_KEY', schema: tmdbKeySchema.default(''), secret: true },
  tmdbImageUrl: { variable: 'TMDB_IMAGE_URL', schema: serviceUrl('https://image.tmdb.org/t/p') },
  // Not quoted in an error, as a faulty one may have been pasted with the key in it.
  tmdbUrl: { variable: 'TMDB_URL', schema: tmdbUrl, secret: true },
} as const;

export type SettingName = keyof typeof definitions;

export type SettingValues = {
  readonly [Name in SettingName]: z.output<(typeof definitions)[Name]['schema']>;
};

export const settingNames = Object.keys(definitions) as SettingName[];
