import type { Profile } from '../../profiles/repository.js';

export interface YtdlpSetup {
  version: string;
  ffmpegPath: string | undefined;
  cookiesFile: string | undefined;
  nodePath: string;
  rateLimit?: string;
}

const SEARCH_RESULTS = 15;
const FIRST_WITH_JS_RUNTIMES = '2025.11.12';

/** `?` lets through a stream that has no note, as on most sites and in plain files. */
const PLAIN_SOUND = '[format_note!*=?descriptive][format_note!*=?dubbed]';
const ORIGINAL_SOUND = `[format_note*=original]${PLAIN_SOUND}`;

/**
 * Where YouTube has several tracks, it names one "English original" or the like. Its default may
 * be a machine dub, which older yt-dlp ranks first. `bv` comes before `bv*`, which would take a
 * 360p muxed stream for the sake of its language, and keep that stream's sound.
 */
const FORMATS = [
  `bv+ba${ORIGINAL_SOUND}`,
  `b${ORIGINAL_SOUND}`,
  `bv+ba${PLAIN_SOUND}`,
  `bv*${PLAIN_SOUND}+ba${PLAIN_SOUND}`,
  `b${PLAIN_SOUND}`,
].join('/');

export const INFO_FILE = 'info.json';
export const PROGRESS_MARK = 'PROGRESS';
export const DONE_MARK = 'DONE';

export function commonArgs(setup: YtdlpSetup): string[] {
  const { version, ffmpegPath, cookiesFile, nodePath, rateLimit } = setup;
  return [
    ...['--ignore-config', '--no-update', '--no-colors', '--socket-timeout', '30'],
    // YouTube needs a JavaScript runtime, and yt-dlp looks only for Deno unless told otherwise.
    ...(version >= FIRST_WITH_JS_RUNTIMES ? ['--js-runtimes', `node:${nodePath}`] : []),
    ...(ffmpegPath ? ['--ffmpeg-location', ffmpegPath] : []),
    ...(cookiesFile ? ['--cookies', cookiesFile] : []),
    ...(rateLimit ? ['--limit-rate', rateLimit] : []),
  ];
}

export function searchArgs(query: string): string[] {
  return ['--flat-playlist', '--dump-json', '--', `ytsearch${SEARCH_RESULTS}:${query}`];
}

export function inspectArgs(url: string, profile: Profile): string[] {
  const oneVideo = ['--no-playlist', '--flat-playlist', '--playlist-items', '1'];
  return [...oneVideo, ...formatArgs(profile), '--dump-single-json', '--', url];
}

/** Downloads from the saved metadata, so that the site is not asked for it twice. */
export function fetchArgs(profile: Profile): string[] {
  const fields = ['downloaded_bytes', 'total_bytes,progress.total_bytes_estimate', 'speed'];
  const progress = fields.map((field) => `%(progress.${field})s`).join(' ');
  return [
    ...['--load-info-json', INFO_FILE, ...formatArgs(profile)],
    ...['--match-filters', '!is_live', '--retries', '3', '--abort-on-unavailable-fragments'],
    ...['--merge-output-format', 'mp4/mkv', '--no-mtime', '--output', 'fetched.%(ext)s'],
    ...['--newline', '--progress', '--progress-template', `download:${PROGRESS_MARK} ${progress}`],
    ...['--print', `after_move:${DONE_MARK} %(ext)s`],
  ];
}

/**
 * `lang` puts the default track ahead of dubs. `res` is the smaller side, so with the size ahead
 * of the codec a 2560x1066 VP9 stream would beat 1920x800 H.264. Above 1080p there is no H.264.
 */
function formatArgs({ maxResolution }: Profile): string[] {
  const picture = ['vcodec:h264', `res:${maxResolution}`];
  if (maxResolution > 1080) picture.reverse();
  return ['--format', FORMATS, '--format-sort', ['lang', ...picture, 'acodec:aac'].join()];
}
