import type { Logger } from '../../log.js';
import { Problem } from '../../problem.js';
import { adapterFor } from '../adapters.js';
import type { Entry } from '../entry.js';
import type { ConnectionRepository } from '../repository.js';

/** Asks the Plex connections that have opted in whether their own trailer will do. */
export class StreamedTrailers {
  constructor(
    private readonly connections: ConnectionRepository,
    private readonly log: Logger,
  ) {}

  async reasonToSkip(
    sources: { connectionId: number; type: string; entry: Entry }[],
    signal: AbortSignal,
  ): Promise<string | undefined> {
    for (const { connectionId, entry } of sources.filter(({ type }) => type === 'plex')) {
      const plex = await this.connections.find(connectionId);
      if (plex?.type !== 'plex' || !plex.skipStreamedFrom) continue;
      try {
        const best = (await adapterFor(plex).streamedResolution?.(entry.externalId, signal)) ?? 0;
        if (best >= plex.skipStreamedFrom)
          return `${plex.name} streams a ${best}p trailer for it, so none is downloaded.`;
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        this.log.warn(`${entry.title}: ${error.message}`);
      }
    }
    return undefined;
  }
}
