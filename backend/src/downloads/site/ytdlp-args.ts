import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import { FIRST_WITH_RUNTIMES } from '../../system/ytdlp/fitness.js';
import { deliveryArgs, extraArgs, formatArgs } from './format-args.js';

export interface YtdlpSetup {
  version: string;
  ffmpegPath: string | undefined;
  cookiesFile: string | undefined;
  nodePath: string;
  rateLimit?: string;
}

const SEARCH_RESULTS = 15;

export const INFO_FILE = 'info.json';
export const PROGRESS_MARK = 'PROGRESS';
export const DONE_MARK = 'DONE';

export function commonArgs(setup: YtdlpSetup): string[] {
  const { version, ffmpegPath, cookiesFile, nodePath, rateLimit } = setup;
  return [
    ...['--ignore-config', '--no-update', '--no-colors', '--socket-timeout', '30'],
    // YouTube needs a JavaScript runtime, and yt-dlp looks only for Deno unless told otherwise.
    ...(version >= FIRST_WITH_RUNTIMES ? ['--js-runtimes', `node:${nodePath}`] : []),
    ...(ffmpegPath ? ['--ffmpeg-location', ffmpegPath] : []),
    ...(cookiesFile ? ['--cookies', cookiesFile] : []),
    ...(rateLimit ? ['--limit-rate', rateLimit] : []),
  ];
}

export function searchArgs(query: string, profile: ConversionSettings): string[] {
  const search = `ytsearch${SEARCH_RESULTS}:${query}`;
  return ['--flat-playlist', '--dump-json', ...extraArgs(profile), '--', search];
}

export function inspectArgs(url: string, profile: ConversionSettings): string[] {
  const oneVideo = ['--no-playlist', '--flat-playlist', '--playlist-items', '1'];
  return [
    ...oneVideo,
    ...formatArgs(profile),
    '--dump-single-json',
    ...extraArgs(profile),
    '--',
    url,
  ];
}

/** Downloads from the saved metadata, so that the site is not asked for it twice. */
export function fetchArgs(profile: ConversionSettings): string[] {
  const fields = ['downloaded_bytes', 'total_bytes,progress.total_bytes_estimate', 'speed'];
  const progress = fields.map((field) => `%(progress.${field})s`).join(' ');
  return [
    ...['--load-info-json', INFO_FILE, ...formatArgs(profile)],
    ...['--match-filters', '!is_live', '--retries', '3', '--abort-on-unavailable-fragments'],
    ...[...deliveryArgs(profile), '--no-mtime', '--output', 'fetched.%(ext)s'],
    ...['--newline', '--progress', '--progress-template', `download:${PROGRESS_MARK} ${progress}`],
    ...['--print', `after_move:${DONE_MARK} %(ext)s %(duration)s`],
    ...extraArgs(profile),
  ];
}
