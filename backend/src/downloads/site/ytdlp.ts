import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { decodeText } from '../../files/decode.js';
import { parseVideoLink } from '../../picking/video-link.js';
import { VideoError, type VideoSource, type VideoFacts } from '../../picking/video-source.js';
import { codeOf, Problem } from '../../problem.js';
import type { Profile } from '../../profiles/repository.js';
import { runTool, type RunOptions } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import type { Pacer } from './pacer.js';
import type { Step } from '../progress.js';
import type { SiteBlock } from './site-block.js';
import { sizeCap, withSizeCap } from './size-cap.js';
import * as args from './ytdlp-args.js';
import { classify } from './ytdlp-errors.js';
import { parseSearch, parseVideo, progressReader, type Video } from './ytdlp-output.js';

export interface YtdlpParts {
  settings: Settings;
  tools: Tools;
  pacer: Pacer;
  siteBlock: SiteBlock;
}

const MINUTE = 60_000;

/** Runs yt-dlp for one download. Requests to YouTube wait their turn; other sites are not paced. */
export class Ytdlp implements VideoSource<Video> {
  /** A search and the first video taken from it share one turn. */
  private hasTurn = false;

  constructor(
    private readonly parts: YtdlpParts,
    private readonly profile: Profile,
    private readonly step: Step,
  ) {}

  async search(query: string): Promise<VideoFacts[]> {
    await this.takeTurn();
    this.step.report({ stage: 'searching', message: query });
    const hits = parseSearch(await this.run(args.searchArgs(query), true, { timeout: 2 * MINUTE }));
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

  /** Downloads into `folder`, and returns the file's path. */
  async fetch(video: Video, folder: string): Promise<string> {
    const { report, signal } = this.step;
    const readProgress = progressReader(video.streamSizes);
    const onLine = (line: string): void => {
      const progress = readProgress(line);
      if (progress) report({ ...progress, message: video.facts.title });
    };
    report({ stage: 'fetching', percent: 0, message: video.facts.title });
    await writeFile(join(folder, args.INFO_FILE), video.info);

    const cap = sizeCap(video.facts.duration, this.profile.maxResolution);
    const stdout = await withSizeCap(folder, cap, (overflow) =>
      this.run(args.fetchArgs(this.profile), isYouTube(video.facts.url), {
        cwd: folder,
        timeout: 30 * MINUTE,
        signal: AbortSignal.any([signal, overflow]),
        onLine,
      }),
    );

    // yt-dlp exits with 0 when it has skipped the video, and even when it could not merge it.
    const extension = new RegExp(`^${args.DONE_MARK} (\\w+)$`, 'm').exec(stdout)?.[1];
    const file = join(folder, `fetched.${extension}`);
    if (!(await stat(file).catch(() => false))) throw new VideoError('yt-dlp left no file.');
    return file;
  }

  private takeTurn(): Promise<void> {
    this.step.report({ stage: 'waiting' });
    return this.parts.pacer.turn(this.step.signal);
  }

  private async run(action: string[], onYouTube: boolean, options: RunOptions): Promise<string> {
    const { tools, settings, siteBlock } = this.parts;
    const common = args.commonArgs({
      version: (await tools.version('yt-dlp')) ?? '',
      ffmpegPath: settings.current.ffmpegPath ? tools.program('ffmpeg') : undefined,
      cookiesFile: await this.copyCookies(),
      nodePath: process.execPath,
    });
    const result = await runTool(tools.program('yt-dlp'), [...common, ...action], {
      cwd: this.step.workFolder,
      signal: this.step.signal,
      ...options,
    });
    if (result.ok) return result.stdout;
    if (result.timedOut) throw new VideoError(`It took over ${options.timeout / MINUTE} minutes.`);

    const failure = classify(result.stderr);
    if (failure.scope === 'video') throw new VideoError(failure.message, failure.permanent);
    if (onYouTube) throw await siteBlock.begin(failure.cause, failure.message);
    throw new VideoError(failure.message);
  }

  /** yt-dlp rewrites the cookie file as it exits, so it never gets the user's own. */
  private async copyCookies(): Promise<string | undefined> {
    const { cookiesPath } = this.parts.settings.current;
    if (!cookiesPath) return undefined;
    const bytes = await readFile(cookiesPath).catch((cause: unknown) => {
      const message = `Cannot read the cookie file ${cookiesPath} (${codeOf(cause)}).`;
      throw new Problem('unavailable', `${message} Correct YT_COOKIES_PATH.`, { cause });
    });
    const copy = join(this.step.workFolder, 'cookies.txt');
    await writeFile(copy, decodeText(bytes), { mode: 0o600 });
    return copy;
  }
}

function isYouTube(url: string): boolean {
  return parseVideoLink(url)?.site === 'youtube';
}
