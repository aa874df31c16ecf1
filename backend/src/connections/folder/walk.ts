import { realpath } from 'node:fs/promises';
import { basename, join, posix, resolve, sep } from 'node:path';
import { pMapIterable } from 'p-map';
import { codeOf, messageOf, Problem } from '../../problem.js';
import type { IsStored, ListingItem, MediaKind } from '../entry.js';
import { filmLayout } from './film-layout.js';
import type { FoundTitle } from './layout.js';
import { readListing, type Listing } from './listing.js';
import { seriesLayout } from './series-layout.js';
import { readFacts, surveyNfos } from './title-facts.js';

export interface FolderLibrary {
  path: string;
  kind: MediaKind;
  signal?: AbortSignal;
  isStored?: IsStored;
}

interface Place {
  path: string;
  /** From the root, with "/"; empty for the root itself. */
  relative: string;
  /** With links resolved. */
  real: string;
  isLink: boolean;
}

interface Visit {
  items: ListingItem[];
  children: Place[];
}

const MAX_DEPTH = 8;
/** On a network share each read is a round trip. */
const READS_IN_FLIGHT = { concurrency: 16, backpressure: 64 };

/** Lists the titles in a folder library, one level of folders after another. */
export async function* listFolder(options: FolderLibrary): AsyncGenerator<ListingItem> {
  const library = { ...options, path: resolve(options.path) };
  const { root, listing } = await openRoot(library.path);
  const seen = new Set([root.real]);
  const top = await visit(library, root, listing);
  yield* top.items;

  let level = unseen(top.children, seen, root);
  for (let depth = 1; level.length > 0 && depth <= MAX_DEPTH; depth++) {
    const next: Place[] = [];
    const visits = pMapIterable(level, (place) => visit(library, place), READS_IN_FLIGHT);
    for await (const { items, children } of visits) {
      library.signal?.throwIfAborted();
      yield* items;
      for (const child of children) next.push(child);
    }
    level = unseen(next, seen, root);
  }
  const tooDeep = `It is more than ${MAX_DEPTH} folders deep. Add it as a connection of its own.`;
  yield* level.map((place) => unknown(place, tooDeep));
}

async function openRoot(path: string): Promise<{ root: Place; listing: Listing }> {
  const refuse = (code: string, message: string, cause?: unknown) =>
    new Problem('unavailable', message, { code, field: 'path', cause });
  const [listing, real] = await Promise.all([readListing(path), realpath(path)]).catch((error) => {
    throw refuse('folder-unreadable', `Cannot read ${path}. ${explain(error)}`, error);
  });
  if (listing.files.length + listing.folders.length === 0) {
    throw refuse('folder-empty', `${path} is empty. If it is a share, check that it is mounted.`);
  }
  return { root: { path, relative: '', real, isLink: false }, listing };
}

async function visit(library: FolderLibrary, place: Place, known?: Listing): Promise<Visit> {
  try {
    library.signal?.throwIfAborted();
    const { files, folders, targets } = known ?? (await readListing(place.path));
    const isRoot = place.relative === '';
    const layout = library.kind === 'movie' ? filmLayout : seriesLayout;
    const name = isRoot ? null : basename(place.path);
    const { titles, descend } = layout({ name, files, folders });

    // A mount point is empty while its share is away, or holds a marker file.
    if (titles.length + descend.length === 0 && (isRoot || files.length + folders.length === 0)) {
      return { items: [unknown(place, 'It holds no titles, or is not mounted.')], children: [] };
    }
    const items: ListingItem[] = [];
    const entries = pMapIterable(
      titles,
      (title) => toItems(library, place, title),
      READS_IN_FLIGHT,
    );
    for await (const ofTitle of entries) items.push(...ofTitle);
    return { items, children: descend.map((child) => childOf(place, child, targets.get(child))) };
  } catch (error) {
    library.signal?.throwIfAborted();
    return { items: [unknown(place, explain(error))], children: [] };
  }
}

/** A title, after any warnings about it. */
async function toItems(
  library: FolderLibrary,
  place: Place,
  title: FoundTitle,
): Promise<ListingItem[]> {
  library.signal?.throwIfAborted();
  const { sharesFolder, videoFile } = title;
  const entry = {
    externalId: sharesFolder && videoFile ? posix.join(place.relative, videoFile) : place.relative,
    kind: library.kind,
    root: library.path,
    folder: place.path,
    sharesFolder,
    videoFile,
  };
  // Taken before the files are read, so that an edit in between is seen next time.
  const { fingerprint, warnings } = await surveyNfos(place.path, title, entry);
  const warned = warnings.map((reason) => ({ type: 'warning', reason }) as const);
  if (fingerprint && library.isStored?.(entry.externalId, fingerprint))
    return [...warned, { type: 'unchanged', entry }];
  const facts = await readFacts(place.path, title);
  return [...warned, { type: 'entry', entry: { ...facts, ...entry }, fingerprint }];
}

function childOf(parent: Place, name: string, target: string | undefined): Place {
  return {
    path: join(parent.path, name),
    relative: posix.join(parent.relative, name),
    real: target ?? join(parent.real, name),
    isLink: target !== undefined,
  };
}

/** Each real folder is read once, and a link that leads above the root is not followed. */
function unseen(places: Place[], seen: Set<string>, root: Place): Place[] {
  return places
    .toSorted((a, b) => Number(a.isLink) - Number(b.isLink))
    .filter(({ real, isLink }) => {
      if (seen.has(real) || (isLink && root.real.startsWith(join(real, sep)))) return false;
      seen.add(real);
      return true;
    });
}

function unknown(place: Place, reason: string): ListingItem {
  return {
    type: 'unknown',
    folder: place.path,
    reason: `${place.path} was passed over. ${reason}`,
  };
}

function explain(error: unknown): string {
  switch (codeOf(error)) {
    case 'ENOENT':
      return 'It does not exist here: check the path, and that it is mounted.';
    case 'ENOTDIR':
      return 'It is a file, not a folder.';
    case 'EACCES':
    case 'EPERM':
      return `Permission is denied to uid ${process.getuid?.() ?? 'unknown'}.`;
    default:
      return messageOf(error);
  }
}
