import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Settings } from '../../config/settings.js';
import { requireRoom } from '../../files/room.js';
import { MEGABYTE } from '../../files/size.js';
import { writeFault } from '../../files/storage-problem.js';
import { VideoError } from '../../picking/video-source.js';
import { messageOf, Problem } from '../../problem.js';

interface Upload {
  file: string;
  maxBytes: number;
  received: number;
  failure: AbortController;
}

/** The files that workers are sending. Each has an id that only its attempt knows. */
export class Uploads {
  private readonly expected = new Map<string, Upload>();

  constructor(private readonly settings: Settings) {}

  /** Takes parts for `file` while `attempt` runs. The signal aborts if one cannot be kept. */
  async expect<Result>(
    file: string,
    maxBytes: number,
    attempt: (id: string, failed: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    await writeFile(file, '');
    const [id, failure] = [randomUUID(), new AbortController()];
    this.expected.set(id, { file, maxBytes, received: 0, failure });
    try {
      return await attempt(id, failure.signal);
    } finally {
      this.expected.delete(id);
    }
  }

  /** Parts come in order. One may come twice, if its reply was lost. */
  async write(id: string, offset: number, part: Buffer): Promise<void> {
    const upload = this.expected.get(id);
    if (!upload) throw new Problem('conflict', 'This attempt is no longer the current one.');
    if (offset > upload.received)
      throw new Problem('invalid', `The next part starts at ${upload.received}.`);
    try {
      await this.keep(upload, offset, part);
    } catch (error) {
      upload.failure.abort(error);
      throw new Problem('conflict', messageOf(error));
    }
  }

  private async keep(upload: Upload, offset: number, part: Buffer): Promise<void> {
    const { file, maxBytes } = upload;
    const end = offset + part.length;
    if (end > maxBytes) {
      const size = Math.round(maxBytes / MEGABYTE);
      throw new VideoError(`The worker sent over ${size} MB, which is too much for its length.`);
    }
    await requireRoom(dirname(file), part.length, this.settings.current.minFreeSpaceMb);
    try {
      // This mode creates nothing, so a part that arrives as its attempt ends leaves no litter.
      await pipeline([part], createWriteStream(file, { flags: 'r+', start: offset }));
    } catch (cause) {
      throw writeFault(dirname(file), cause);
    }
    upload.received = Math.max(upload.received, end);
  }
}
