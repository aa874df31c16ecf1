import { hash } from 'node:crypto';
import type { ListingItem } from '../connections/entry.js';
import { PackedList } from './packed-list.js';
import type { Source } from './sources.js';

/** How a connection's complete list differs from what is stored. */
export interface Difference {
  listed: number;
  changed: PackedList<Source>;
  /** Stored, but no longer listed. */
  unlisted: string[];
  /** Titles at or below these stay, listed or not. */
  unknownFolders: string[];
  roots: Set<string>;
  sharedFolders: Set<string>;
  warnings: string[];
}

/** Reads the whole list and writes nothing, so that a list that fails half-way leaves no trace. */
export async function compareListing(
  items: AsyncIterable<ListingItem>,
  stored: Map<string, string>,
): Promise<Difference> {
  const difference: Difference = {
    listed: 0,
    changed: new PackedList(),
    unlisted: [],
    unknownFolders: [],
    roots: new Set(),
    sharedFolders: new Set(),
    warnings: [],
  };
  const seen = new Set<string>();
  let complete = true;

  for await (const item of items) {
    if ('entry' in item) {
      const { externalId, root, folder, sharesFolder } = item.entry;
      if (seen.has(externalId)) continue;
      seen.add(externalId);
      difference.listed++;
      difference.roots.add(root);
      if (sharesFolder) difference.sharedFolders.add(folder);
      if (item.type === 'unchanged') continue;
      const entry = JSON.stringify(item.entry);
      const fingerprint = item.fingerprint ?? hash('sha1', entry, 'base64');
      if (stored.get(externalId) === fingerprint) continue;
      difference.changed.push({ externalId, fingerprint, entry });
    } else {
      if (item.reason) difference.warnings.push(item.reason);
      if (item.type === 'warning') continue;
      if (item.type === 'unknown') difference.unknownFolders.push(item.folder);
      else if (item.externalId === undefined) complete = false;
      else seen.add(item.externalId);
    }
  }

  if (complete) difference.unlisted = [...stored.keys()].filter((id) => !seen.has(id));
  return difference;
}
