import { createHash } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { serveOnLoopback } from './loopback.js';

/** A program that passes for one version of yt-dlp. */
export function ytdlpOfVersion(version: string): string {
  return `#!/bin/sh\necho ${version}\n`;
}

/** yt-dlp's two release channels, laid out as on GitHub. A test may change what they hold. */
export async function startReleases(stable: string, nightly = stable) {
  const state = { stable, nightly, damaged: false, down: false, requests: [] as string[] };
  const { origin, close } = await serveOnLoopback((_, response, { pathname, search }) => {
    // GitHub redirects each file to its storage.
    if (!search) return response.writeHead(302, { location: `${pathname}?stored` }).end();
    const [, repository, file] = /^\/(.+)\/releases\/latest\/download\/(.+)$/.exec(pathname) ?? [];
    const program = { 'yt-dlp': state.stable, 'yt-dlp-nightly-builds': state.nightly }[repository];
    state.requests.push(file);
    if (state.down || !program) return response.writeHead(503).end();
    if (file !== 'SHA2-256SUMS') return response.end(state.damaged ? `${program}#` : program);
    const sum = createHash('sha256').update(program).digest('hex');
    response.end(`${'0'.repeat(64)}  yt-dlp.tar.gz\n${sum}  yt-dlp\n${sum}  yt-dlp_linux\n`);
  });
  onTestFinished(close);
  return Object.assign(state, { url: origin });
}
