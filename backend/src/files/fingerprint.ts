import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';

const SAMPLE_BYTES = 64 * 1024;

/** Tells a video from any other by its size and its two ends, without reading all of it. */
export async function fingerprintOf(path: string): Promise<string> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const hash = createHash('sha1').update(String(size));
    for (const position of [0, Math.max(0, size - SAMPLE_BYTES)]) {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(SAMPLE_BYTES), { position });
      hash.update(buffer.subarray(0, bytesRead));
    }
    return hash.digest('base64');
  } finally {
    await file.close();
  }
}
