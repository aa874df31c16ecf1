import { glanceAtFolder } from '../../files/folder-access.js';
import { isWithin } from '../../files/paths.js';
import { Problem } from '../../problem.js';
import type { Adapter } from '../adapter.js';
import type { Entry, ListingItem } from '../entry.js';
import { pathMapper } from '../path-mapping.js';
import type { ServerSettings } from '../schemas.js';
import { asReported, filmPlaces, seriesFolder, type Place } from './places.js';
import type { Item, Library, ServerApi } from './server-api.js';

/** A film with versions in two folders is two entries, so an entry's id is `item|folder`. */
const itemIdOf = (externalId: string): string => externalId.replace(/\|.*/s, '');

export function serverAdapter(api: ServerApi, settings: ServerSettings): Adapter {
  const toLocal = pathMapper(settings.pathMappings);
  const isChosen = ({ id }: Library) =>
    settings.libraries.length === 0 || settings.libraries.includes(id);
  const rootsOf = ({ id, locations }: Library) =>
    locations.map((reported) => ({ libraryId: id, reported, local: toLocal(reported) }));

  async function placesOf(item: Item, roots: string[], signal: AbortSignal): Promise<Place[]> {
    const paths = item.paths.map(toLocal);
    if (item.facts.kind === 'movie') return filmPlaces(paths);
    const folders = paths.filter((path) => !roots.some((root) => isWithin(path, root)));
    if (!api.episodeFiles || (paths.length === 1 && folders.length === 1)) {
      return folders.map((folder) => ({ folder }));
    }
    const episodes = await api.episodeFiles(item.id, signal);
    const folder = seriesFolder(episodes.map(toLocal), folders, roots);
    return folder ? [{ folder }] : [];
  }

  async function* listLibrary(
    library: Library,
    visible: string[],
    signal: AbortSignal,
  ): AsyncGenerator<ListingItem> {
    const roots = rootsOf(library).map(({ local }) => local);
    const entries: Entry[] = [];
    const tenants = new Map<string, number>();
    for await (const item of api.items(library, signal)) {
      if (!item) {
        yield { type: 'unreadable', reason: `A record in ${library.name} could not be read.` };
        continue;
      }
      const places = await placesOf(item, roots, signal);
      if (places.length === 0 && item.paths.length > 0) {
        const reason = `${item.facts.title} has no folder of its own and was passed over.`;
        yield { type: 'unreadable', externalId: item.id, reason };
      }
      for (const place of places) {
        const root = visible.find((each) => isWithin(each, place.folder));
        if (!root) continue;
        entries.push({ ...item.facts, ...place, root, externalId: `${item.id}|${place.folder}` });
        tenants.set(place.folder, (tenants.get(place.folder) ?? 0) + 1);
      }
    }
    for (const entry of entries) {
      const isCrowded = entry.kind === 'movie' && tenants.get(entry.folder) !== 1;
      yield {
        type: 'entry',
        entry: { ...entry, sharesFolder: isCrowded || entry.folder === entry.root },
      };
    }
  }

  return {
    rank: 1,

    async describe() {
      const description = await api.describe();
      const libraries = await api.libraries();
      return { description, libraries, roots: libraries.filter(isChosen).flatMap(rootsOf) };
    },

    async *list(signal) {
      const faults: string[] = [];
      let reached = false;
      for (const library of (await api.libraries(signal)).filter(isChosen)) {
        const visible: string[] = [];
        for (const { reported, local } of rootsOf(library)) {
          if ((await glanceAtFolder(local))?.code !== 'folder-not-visible') {
            visible.push(local);
            continue;
          }
          // Listing these would double each title that another connection knows by its real path.
          const reason = `${reported} cannot be seen, so its titles were passed over. Check the mount and the path mappings.`;
          faults.push(reason);
          yield { type: 'unknown', folder: local, reason };
        }
        reached ||= visible.length > 0;
        if (visible.length > 0) yield* listLibrary(library, visible, signal);
      }
      if (!reached && faults.length > 0) throw new Problem('unavailable', faults.join(' '));
    },

    artwork: (externalId, kind) => api.artwork(itemIdOf(externalId), kind),

    streamedResolution: async (externalId, signal) =>
      (await api.streamedResolution?.(itemIdOf(externalId), signal)) ?? 0,

    async refresh(titles, signal) {
      const roots = (await api.libraries(signal)).filter(isChosen).flatMap(rootsOf);
      const changes = titles.flatMap(({ folder, externalId }) =>
        roots
          .filter(({ local }) => isWithin(local, folder))
          .map((root) => ({
            libraryId: root.libraryId,
            folder: asReported(folder, root),
            itemId: externalId && itemIdOf(externalId),
          })),
      );
      if (changes.length > 0) await api.refresh(changes, signal);
    },
  };
}
