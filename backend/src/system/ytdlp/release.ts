import { createHash } from 'node:crypto';
import { MEGABYTE } from '../../files/size.js';
import { requestPublic } from '../../outside/request.js';
import { Problem } from '../../problem.js';

export interface Machine {
  platform: NodeJS.Platform;
  arch: string;
  musl: boolean;
  /** 3.10 or later. */
  hasPython: boolean;
}

const LIMITS = { maxBytes: 200 * MEGABYTE, timeout: 15 * 60_000 };

/** The Python build comes first: it starts faster, and needs no executable temp folder. */
export function assetFor({ platform, arch, musl, hasPython }: Machine): string {
  if (platform === 'win32') {
    return { arm64: 'yt-dlp_arm64.exe', ia32: 'yt-dlp_x86.exe' }[arch] ?? 'yt-dlp.exe';
  }
  if (hasPython) return 'yt-dlp';
  if (platform === 'darwin') return 'yt-dlp_macos';
  const suffix = { x64: '', arm64: '_aarch64' }[arch];
  if (platform === 'linux' && suffix !== undefined) {
    return `yt-dlp_${musl ? 'musllinux' : 'linux'}${suffix}`;
  }
  const message = `On ${platform} ${arch}, yt-dlp needs Python 3.10 or later. Install that first.`;
  throw new Problem('unavailable', message);
}

export function sha256(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The latest release of one channel, laid out as on GitHub. */
export class Release {
  private readonly folder: string;

  constructor(
    releasesUrl: string,
    nightly: boolean,
    private readonly signal: AbortSignal,
  ) {
    const repository = nightly ? 'yt-dlp-nightly-builds' : 'yt-dlp';
    this.folder = `${releasesUrl}/${repository}/releases/latest/download`;
  }

  async checksumOf(asset: string): Promise<string> {
    const lines = (await this.get('SHA2-256SUMS')).toString().split('\n');
    const entries = lines.map((line) => /^([\da-f]{64}) [ *](.+)$/i.exec(line.trim()));
    const checksum = entries.find((entry) => entry?.[2] === asset)?.[1];
    if (!checksum) throw new Problem('unavailable', `The release lists no checksum for ${asset}.`);
    return checksum.toLowerCase();
  }

  async download(asset: string, checksum: string): Promise<Buffer> {
    const bytes = await this.get(asset);
    if (sha256(bytes) === checksum) return bytes;
    throw new Problem('unavailable', `The download of ${asset} does not match its checksum.`);
  }

  private async get(name: string): Promise<Buffer> {
    const url = `${this.folder}/${name}`;
    const reply = await requestPublic(url, { ...LIMITS, signal: this.signal });
    if (reply.ok) return reply.bytes();
    reply.discard();
    throw new Problem('unavailable', `Cannot fetch ${url}: it answered ${reply.status}.`);
  }
}
