import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Settings } from '../../config/settings.js';
import type { StoredValue } from '../../db/state.js';
import type { Events } from '../../events.js';
import { writeFault } from '../../files/storage-problem.js';
import type { Logger } from '../../log.js';
import { codeOf, messageOf, Problem } from '../../problem.js';
import type { CookieState } from '../../system/schemas.js';
import { parseCookieFile, type CookieFile } from './cookie-file.js';
import type { SiteBlock } from './site-block.js';

interface Parts {
  settings: Settings;
  events: Events;
  log: Logger;
  siteBlock: SiteBlock;
  /** The fingerprint of the file that the site last turned down. */
  stale: StoredValue<string>;
}

const STALE =
  'YouTube no longer accepts these cookies. Export new ones from a private window, then close it.';

/** The user's cookies: the file that YT_COOKIES_PATH names, or else the one that was uploaded. */
export class Cookies {
  constructor(private readonly parts: Parts) {}

  /** Read afresh each time, as other programs may keep the named file current. */
  async read(): Promise<CookieFile | undefined> {
    const { cookiesPath } = this.parts.settings.current;
    const path = cookiesPath || this.uploaded;
    try {
      return parseCookieFile(await readFile(path));
    } catch (cause) {
      if (!cookiesPath && codeOf(cause) === 'ENOENT') return undefined;
      const what =
        cause instanceof Problem
          ? cause.message
          : `Cannot read the cookie file ${path} (${codeOf(cause)}).`;
      const remedy = cookiesPath ? 'Check YT_COOKIES_PATH.' : 'Upload it again.';
      throw new Problem('unavailable', `${what} ${remedy}`, { cause });
    }
  }

  async state(): Promise<CookieState> {
    const source = this.parts.settings.current.cookiesPath ? 'path' : 'upload';
    try {
      const file = await this.read();
      if (!file) return { source: null, count: 0, problem: null };
      return { source, count: file.cookies.length, problem: await this.problemWith(file) };
    } catch (error) {
      return { source, count: 0, problem: messageOf(error) };
    }
  }

  async save(bytes: Uint8Array): Promise<void> {
    this.refuseIfNamed();
    const { text } = parseCookieFile(bytes);
    await this.change(writeFileAtomic(this.uploaded, text, { mode: 0o600 }));
    await this.parts.siteBlock.lift('bot-check');
  }

  async remove(): Promise<void> {
    this.refuseIfNamed();
    await this.change(rm(this.uploaded, { force: true }));
  }

  async markStale(file: CookieFile): Promise<void> {
    const { stale, log, events } = this.parts;
    if ((await stale.read()) === fingerprint(file)) return;
    await stale.write(fingerprint(file));
    log.warn(STALE);
    await events.emit('system:changed');
  }

  private get uploaded(): string {
    return join(this.parts.settings.dataFolder, 'site-cookies.txt');
  }

  private async problemWith(file: CookieFile): Promise<string | null> {
    if ((await this.parts.stale.read()) === fingerprint(file)) return STALE;
    const forYouTube = file.cookies.some(({ domain }) => /(^|\.)youtube\.com$/i.test(domain));
    return forYouTube ? null : 'None of them is for YouTube. Export them while on youtube.com.';
  }

  private async change(writing: Promise<void>): Promise<void> {
    const { settings, siteBlock, events } = this.parts;
    await writing.catch((cause: unknown) => {
      throw writeFault(settings.dataFolder, cause);
    });
    await siteBlock.lift('set-up');
    await events.emit('system:changed');
  }

  private refuseIfNamed(): void {
    if (!this.parts.settings.current.cookiesPath) return;
    const message =
      'YT_COOKIES_PATH names the cookie file. Change that file, or empty the setting.';
    throw new Problem('conflict', message);
  }
}

function fingerprint({ text }: CookieFile): string {
  return createHash('sha256').update(text).digest('hex');
}
