import { extname } from 'node:path';
import { trailerFile } from '../../library/library-file.js';
import type { MediaRepository } from '../../library/media.js';
import { toTrailer } from '../../library/views.js';
import { Problem } from '../../problem.js';
import type { Tools } from '../../system/tools.js';
import { detailsOf } from '../files/inspection.js';
import { planPlayback } from './plan.js';
import type { RemuxCache } from './remux-cache.js';
import type { PlaybackView, Remux } from './schemas.js';

interface Parts {
  tools: Tools;
  media: MediaRepository;
  remuxCache: RemuxCache;
}

/** Gets a file of the library into a browser's player, and leaves the file as it is. */
export class Playback {
  constructor(private readonly parts: Parts) {}

  async describe(id: number, plays: ReadonlySet<string>): Promise<PlaybackView> {
    const { media, trailer } = await this.parts.media.withTrailer(id);
    const source = await trailerFile(media, trailer);
    const details = await detailsOf(this.parts.tools.program('ffprobe'), source).catch(asReason);
    if (typeof details === 'string') return unplayable(details);

    const plan = planPlayback(extname(source), details, plays);
    if (plan.how === 'none') return unplayable(plan.reason);
    // A trimmed file may keep its id, so its size tells a player to load it again.
    const version = `size=${details.size}`;
    if (plan.how === 'direct')
      return { url: `${toTrailer(trailer).streamUrl}?${version}`, remuxed: false, reason: null };

    const obstacle = await this.parts.remuxCache.obstacleTo(source);
    if (obstacle) return unplayable(obstacle);
    const url = `api/v1/trailers/${id}/remuxed?${new URLSearchParams(plan.remux)}&${version}`;
    return { url, remuxed: true, reason: null };
  }

  async remuxed(id: number, remux: Remux): Promise<string> {
    const { media, trailer } = await this.parts.media.withTrailer(id);
    return this.parts.remuxCache.copyOf(await trailerFile(media, trailer), remux);
  }
}

/** A broken file is an answer. A missing ffprobe is not. */
function asReason(error: unknown): string {
  if (error instanceof Problem && error.kind === 'conflict') return error.message;
  throw error;
}

function unplayable(reason: string): PlaybackView {
  return { url: null, remuxed: false, reason };
}
