import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import pLimit from 'p-limit';
import type { Settings } from '../../config/settings.js';
import type { SiteBlock } from '../../downloads/site/site-block.js';
import type { Events } from '../../events.js';
import { writeFault } from '../../files/storage-problem.js';
import type { Logger } from '../../log.js';
import { messageOf, Problem } from '../../problem.js';
import type { Job, JobType, Scheduler } from '../../scheduler/index.js';
import { runTool } from '../run-tool.js';
import { askVersion, type Tools } from '../tools.js';
import { releaseDate } from './fitness.js';
import { assetFor, Release, sha256, type Machine } from './release.js';

interface Parts {
  settings: Settings;
  tools: Tools;
  scheduler: Scheduler;
  events: Events;
  log: Logger;
  /** A worker has neither. */
  siteBlock?: SiteBlock;
  queue?: { queueDue(): Promise<number> };
}

const PATH_IS_SET = 'YTDLP_PATH is set, so yt-dlp is yours to update.';

/** Installs Teasarr's own yt-dlp in the data folder, and keeps it current. */
export class YtdlpUpdater {
  /** How the latest try since the start went. */
  last: { ok: boolean; message: string } | null = null;
  busy = false;
  private readonly oneAtATime = pLimit(1);
  private readonly installs: JobType<null>;

  constructor(private readonly parts: Parts) {
    const { scheduler, settings } = parts;
    this.installs = scheduler.define('install-ytdlp', async (_, { signal }) => {
      const result = await this.update(signal);
      if (!settings.isLocked('updateYtdlp')) settings.update({ updateYtdlp: true });
      return result;
    });
    scheduler.define('update-ytdlp', async (_, { signal }) => {
      const { ytdlpPath, updateYtdlp } = settings.current;
      if (ytdlpPath) return { message: PATH_IS_SET };
      return updateYtdlp ? this.update(signal) : { message: 'Updates are off (UPDATE_YTDLP).' };
    });
  }

  async install(): Promise<Job> {
    if (this.parts.settings.current.ytdlpPath) throw new Problem('conflict', PATH_IS_SET);
    return this.installs.enqueue(null, { key: 'install-ytdlp', label: 'Install yt-dlp' });
  }

  private update(signal: AbortSignal): Promise<{ message: string }> {
    const { events } = this.parts;
    return this.oneAtATime(async () => {
      this.busy = true;
      try {
        await events.emit('system:changed');
        const message = await this.fetchLatest(signal);
        this.last = { ok: true, message };
        return { message };
      } catch (cause) {
        signal.throwIfAborted();
        this.last = { ok: false, message: `yt-dlp was left as it was. ${messageOf(cause)}` };
        throw new Problem('unavailable', this.last.message, { cause });
      } finally {
        this.busy = false;
        await events.emit('system:changed');
      }
    });
  }

  private async fetchLatest(signal: AbortSignal): Promise<string> {
    const { settings, tools, siteBlock, queue, log } = this.parts;
    const { ytdlpReleasesUrl, ytdlpNightly } = settings.current;
    const release = new Release(ytdlpReleasesUrl, ytdlpNightly, signal);
    const asset = assetFor(await thisMachine());
    const checksum = await release.checksumOf(asset);
    const present = await readFile(tools.ownYtdlp).catch(() => undefined);
    const current = present && sha256(present) === checksum && (await tools.version('yt-dlp'));
    if (current) return `yt-dlp ${current} is the latest.`;

    const version = await replace(tools.ownYtdlp, await release.download(asset, checksum));
    tools.forgetVersions();
    log.info(`Installed yt-dlp ${version}`);
    await siteBlock?.lift('set-up');
    await queue?.queueDue();
    return `Installed yt-dlp ${version}.`;
  }
}

/** The new program takes the old one's place only after it has run. Returns its version. */
async function replace(program: string, bytes: Buffer): Promise<string> {
  const folder = dirname(program);
  const trial = join(folder, `new-${basename(program)}`);
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(trial, bytes, { mode: 0o755, flush: true });
    const version = await askVersion(trial, '--version');
    if (!version || !releaseDate(version)) {
      const remedy = `Check that programs may run from ${folder}.`;
      throw new Problem('unavailable', `The new release does not run here. ${remedy}`);
    }
    await rename(trial, program);
    return version;
  } catch (cause) {
    throw writeFault(folder, cause);
  } finally {
    await rm(trial, { force: true }).catch(() => undefined);
  }
}

async function thisMachine(): Promise<Machine> {
  const isRecent = ['-c', 'import sys; sys.exit(sys.version_info < (3, 10))'];
  const python = await runTool('python3', isRecent, { timeout: 30_000 }).catch(() => undefined);
  const libraries = await readFile('/proc/self/maps', 'utf8').catch(() => '');
  const { platform, arch } = process;
  return { platform, arch, musl: libraries.includes('ld-musl'), hasPython: python?.ok ?? false };
}
