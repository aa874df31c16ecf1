import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Keeps a folder's newest files, as far as they are young enough and fit. */
export async function pruneCache(
  folder: string,
  { maxBytes, maxAge }: { maxBytes: number; maxAge: number },
): Promise<void> {
  const files = [];
  for (const name of await readdir(folder).catch(() => [])) {
    const facts = await stat(join(folder, name)).catch(() => undefined);
    if (facts?.isFile()) files.push({ name, size: facts.size, at: facts.mtimeMs });
  }
  let total = 0;
  for (const { name, size, at } of files.sort((a, b) => b.at - a.at)) {
    total += size;
    if (total <= maxBytes && at > Date.now() - maxAge) continue;
    await rm(join(folder, name), { force: true });
  }
}
