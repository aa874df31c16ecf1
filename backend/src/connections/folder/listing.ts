import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isLitter, isVideoFile } from '../../naming/video-files.js';

/** The names in one folder, sorted and without litter. */
export interface Listing {
  files: string[];
  folders: string[];
  /** Where each folder that is a link really is. */
  targets: Map<string, string>;
}

export async function readListing(path: string): Promise<Listing> {
  const listing: Listing = { files: [], folders: [], targets: new Map() };
  for (const child of await readdir(path, { withFileTypes: true })) {
    if (isLitter(child.name)) continue;
    if (child.isDirectory()) listing.folders.push(child.name);
    else if (child.isFile()) listing.files.push(child.name);
    else if (child.isSymbolicLink()) await addLink(listing, path, child.name);
  }
  listing.files.sort();
  listing.folders.sort();
  return listing;
}

/** A broken link may lead to a share that is away, so it counts as what its name suggests. */
async function addLink(listing: Listing, parent: string, name: string): Promise<void> {
  if (isVideoFile(name)) {
    listing.files.push(name);
    return;
  }
  try {
    const target = await realpath(join(parent, name));
    const stats = await stat(target);
    if (stats.isFile()) listing.files.push(name);
    if (!stats.isDirectory()) return;
    listing.folders.push(name);
    listing.targets.set(name, target);
  } catch {
    if (!/\.(nfo|jpe?g|png|srt|sub|idx|ass)$/i.test(name)) listing.folders.push(name);
  }
}
