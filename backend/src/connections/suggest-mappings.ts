import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { PathMapping } from './schemas.js';

const USUAL_MOUNTS = ['/media', '/mnt', '/data', '/srv', '/storage', '/volume1', '/movies', '/tv'];
/** A folder with more entries than this is a library, not a place that holds libraries. */
const MAX_ENTRIES = 40;

/** For each root that cannot be seen, the one visible folder whose path ends most like it. */
export async function suggestMappings(
  unseen: string[],
  knownFolders: string[],
): Promise<PathMapping[]> {
  if (unseen.length === 0) return [];
  const found = await Promise.all(
    [...knownFolders, ...USUAL_MOUNTS].map((top) => foldersIn(top, 2)),
  );
  const visible = [...new Set(found.flat())];
  return unseen.flatMap((from) => {
    const [best, second] = visible
      .map((to) => ({ to, shared: sharedEnding(from, to) }))
      .sort((a, b) => b.shared - a.shared);
    return best && best.shared > (second?.shared ?? 0) ? [{ from, to: best.to }] : [];
  });
}

async function foldersIn(folder: string, depth: number): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  if (entries.length === 0) return [];
  const below = depth > 0 && entries.length <= MAX_ENTRIES ? entries : [];
  const deeper = below
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => foldersIn(join(folder, name), depth - 1));
  return [folder, ...(await Promise.all(deeper)).flat()];
}

function sharedEnding(a: string, b: string): number {
  const backwards = (path: string) => path.toLowerCase().split(/[\\/]/).filter(Boolean).reverse();
  const [ours, theirs] = [backwards(a), backwards(b)];
  const differs = ours.findIndex((segment, at) => segment !== theirs[at]);
  return differs < 0 ? ours.length : differs;
}
