import pMap from 'p-map';
import { inBatches } from '../db/batches.js';
import type { Events } from '../events.js';
import { Inspector } from './inspect.js';
import type { ScanRepository } from './scan-repository.js';

export type ScanResult = { scanned: number; changed: number };

/** On a network share each read waits for a round trip, so several are kept going. */
const READS_IN_FLIGHT = 16;

/** Records what is on disk: each title's video, trailers and artwork. It changes no file. */
export class Scanner {
  constructor(
    private readonly repository: ScanRepository,
    private readonly events: Events,
  ) {}

  async all(signal: AbortSignal, onProgress: (percent: number) => void): Promise<ScanResult> {
    const ids = await this.repository.allIds();
    const result = { scanned: 0, changed: 0 };
    await inBatches(ids, async (batch) => {
      const changed = await this.scan(batch, signal);
      if (changed.length > 0) await this.events.emit('media:changed', { ids: changed });
      result.scanned += batch.length;
      result.changed += changed.length;
      onProgress((100 * result.scanned) / ids.length);
    });
    return result;
  }

  /** Scans these titles and announces them all, since the caller knows that they are of interest. */
  async titles(ids: number[], signal?: AbortSignal): Promise<void> {
    await inBatches(ids, async (batch) => {
      await this.scan(batch, signal);
      await this.events.emit('media:changed', { ids: batch });
    });
  }

  /** Returns the titles whose record changed, and announces nothing. */
  async scan(ids: number[], signal?: AbortSignal): Promise<number[]> {
    const inspector = new Inspector();
    const targets = await this.repository.targets(ids);
    const results = await pMap(targets, (title) => inspector.inspect(title), {
      concurrency: READS_IN_FLIGHT,
      signal,
    });
    const findings = results.filter((finding) => finding !== undefined);
    if (findings.length > 0) await this.repository.record(findings);
    return findings.map(({ title }) => title.id);
  }
}
