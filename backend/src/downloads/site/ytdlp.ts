import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { dataDiskFull, isOutOfSpace } from '../../files/storage-problem.js';
import { parseVideoLink } from '../../picking/video-link.js';
import {
  DeadVideoError,
  VideoError,
  type VideoSource,
  type VideoFacts,
} from '../../picking/video-source.js';
import { messageOf } from '../../problem.js';
import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import { runTool, type RunOptions } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import { MINUTE } from '../../time.js';
import { withoutOptionSecrets } from '../convert/extra-options.js';
import { withoutValues, type CookieFile } from './cookie-file.js';
import type { Cookies } from './cookies.js';
import type { Pacer } from './pacer.js';
import type { Step } from '../progress.js';
import type { SiteBlock } from './site-block.js';
import { sizeCap, withSizeCap } from './size-cap.js';
import * as args from './ytdlp-args.js';
import { classify, saysCookiesAreStale } from './ytdlp-errors.js';
import { parseSearch, parseVideo, progressReader, type Video } from './ytdlp-output.js';

export interface YtdlpParts {
  settings: Pick<Settings, 'current'>;
  tools: Tools;
  cookies: Pick<Cookies, 'read' | 'markStale'>;
  pacer: Pick<Pacer, 'turn'>;
  siteBlock: Pick<SiteBlock, 'begin' | 'noteServed' | 'suspectSetUp'>;
}

export interface Fetched {
  file: string;
  /** Its length once SponsorBlock's segments were cut, by yt-dlp's reckoning. */
  cutTo?: number;
}

/** SponsorBlock could not be asked, or its segments could not be cut. YouTube is not at fault. */
class CutError extends VideoError {}
const CUT_FAILED = /^ERROR: (Preprocessing|Postprocessing|.*SponsorBlock)/m;

/** The site knows the video, but will not serve its streams to this machine. */
export class StreamRefusedError extends VideoError {}
const REFUSED = /HTTP Error 403/;

export const NO_STREAMS = 'The site offers no streams for it.';

/** Runs yt-dlp for one download. Requests to YouTube wait their turn; other sites are not paced. */
export class Ytdlp implements VideoSource<Video> {
  /** A search and the first video taken from it share one turn. */
  private hasTurn = false;

  constructor(
    private readonly parts: YtdlpParts,
    private readonly profile: ConversionSettings,
    private readonly step: Step,
  ) {}

  async search(query: string): Promise<VideoFacts[]> {
    await this.takeTurn();
    this.step.report({ stage: 'searching', message: query });
    const search = args.searchArgs(query, this.profile);
    const hits = parseSearch(await this.run(search, true, { timeout: 2 * MINUTE }));
    this.hasTurn = true;
    return hits;
  }

  async inspect(url: string): Promise<Video> {
    if (isYouTube(url) && !this.hasTurn) await this.takeTurn();
    this.hasTurn = false;
    this.step.report({ stage: 'checking' });
    const inspect = args.inspectArgs(url, this.profile);
    return parseVideo(await this.run(inspect, isYouTube(url), { timeout: 3 * MINUTE }), url);
  }

  /** Downloads into `folder`, subtitles included. An uncut trailer is better than none. */
  async fetch(video: Video, folder: string): Promise<Fetched> {
    return this.download(video, folder, this.profile).catch((error: unknown) => {
      if (!(error instanceof CutError)) throw error;
      return this.download(video, folder, { ...this.profile, sponsorBlock: false });
    });
  }

  private async download(
    video: Video,
    folder: string,
    profile: ConversionSettings,
  ): Promise<Fetched> {
    const { report, signal } = this.step;
    const readProgress = progressReader(video.streamSizes);
    const onLine = (line: string): void => {
      const progress = readProgress(line);
      if (progress) report({ ...progress, message: video.facts.title });
    };
    report({ stage: 'fetching', percent: 0, message: video.facts.title });
    await writeFile(join(folder, args.INFO_FILE), video.info);

    const cap = sizeCap(video.facts.duration, profile.maxResolution);
    const stdout = await withSizeCap(folder, cap, (overflow) =>
      this.run(args.fetchArgs(profile), isYouTube(video.facts.url), {
        cwd: folder,
        timeout: (this.parts.settings.current.downloadRateLimit ? 360 : 30) * MINUTE,
        signal: AbortSignal.any([signal, overflow]),
        onLine,
      }),
    );

    // yt-dlp exits with 0 when it has skipped the video, and even when it could not merge it.
    const [, extension, seconds] =
      new RegExp(`^${args.DONE_MARK} (\\w+) (\\S+)$`, 'm').exec(stdout) ?? [];
    const file = join(folder, `fetched.${extension}`);
    if (!(await stat(file).catch(() => false))) throw new VideoError('yt-dlp left no file.');
    return { file, cutTo: (profile.sponsorBlock && Number(seconds)) || undefined };
  }

  private takeTurn(): Promise<void> {
    this.step.report({ stage: 'waiting' });
    return this.parts.pacer.turn(this.step.signal);
  }

  private async run(action: string[], onYouTube: boolean, options: RunOptions): Promise<string> {
    const { tools, settings, siteBlock } = this.parts;
    const cookies = await this.copyCookies();
    const common = args.commonArgs({
      version: (await tools.version('yt-dlp')) ?? '',
      ffmpegPath: settings.current.ffmpegPath ? tools.program('ffmpeg') : undefined,
      cookiesFile: cookies?.path,
      rateLimit: settings.current.downloadRateLimit,
      nodePath: process.execPath,
    });
    const result = await runTool(tools.program('yt-dlp'), [...common, ...action], {
      cwd: this.step.workFolder,
      signal: this.step.signal,
      lowPriority: true,
      ...options,
    });
    if (cookies && saysCookiesAreStale(result.stderr)) await this.parts.cookies.markStale(cookies);
    if (result.ok && onYouTube && action.includes(args.INFO_FILE)) siteBlock.noteServed();
    if (result.ok) return result.stdout;
    // The video is not at fault, and a lesser one must not be taken in its place.
    if (isOutOfSpace(result.stderr)) throw dataDiskFull();
    if (result.timedOut) throw new VideoError(`It took over ${options.timeout / MINUTE} minutes.`);

    if (action.includes('--sponsorblock-remove') && CUT_FAILED.test(result.stderr))
      throw new CutError('SponsorBlock’s segments could not be cut.');

    const stderr = withoutOptionSecrets(result.stderr, this.profile.ytdlpOptions);
    const failure = classify(cookies ? withoutValues(stderr, cookies) : stderr);
    if (failure.scope === 'video' && failure.dead) throw new DeadVideoError(failure.message);
    if (failure.scope === 'video' && REFUSED.test(failure.message))
      throw new StreamRefusedError(failure.message);
    if (failure.scope === 'video') throw new VideoError(failure.message, failure.permanent);
    if (!onYouTube) throw new VideoError(failure.message);
    if (failure.cause !== 'set-up') throw await siteBlock.begin(failure.cause, failure.message);
    const putBack = await siteBlock.suspectSetUp(action.join(' '), failure.message);
    throw putBack ?? new VideoError(NO_STREAMS);
  }

  /** yt-dlp rewrites the cookie file as it exits, so it never gets the user's own. */
  private async copyCookies(): Promise<(CookieFile & { path: string }) | undefined> {
    const file = await readCookies(this.parts);
    if (!file) return undefined;
    const path = join(this.step.workFolder, 'cookies.txt');
    await writeFile(path, file.text, { mode: 0o600 });
    return { ...file, path };
  }
}

/** Cookies that cannot be read would fail every video, so they pause the downloads. */
export function readCookies({ cookies, siteBlock }: YtdlpParts): Promise<CookieFile | undefined> {
  return cookies.read().catch(async (error: unknown) => {
    throw await siteBlock.begin('set-up', messageOf(error));
  });
}

function isYouTube(url: string): boolean {
  return parseVideoLink(url)?.site === 'youtube';
}
