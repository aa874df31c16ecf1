import { checkFolder } from '../files/folder-access.js';
import { Problem } from '../problem.js';
import { adapterFor } from './adapters.js';
import type { ConnectionSettings, ConnectionTest } from './schemas.js';
import { suggestMappings } from './suggest-mappings.js';

/**
 * Tries the service and each of its library roots. One usable root is enough, since people often
 * mount only some; with none, this throws unless `force` is set.
 */
export async function checkConnection(
  settings: ConnectionSettings,
  { force = false, knownFolders = [] as string[] } = {},
): Promise<ConnectionTest> {
  const { description, roots, libraries = [] } = await adapterFor(settings).describe();
  const isFolder = settings.type === 'folder';

  const folders = await Promise.all(
    roots.map(async ({ reported, local }) => {
      const fault = await checkFolder(local);
      const hint =
        fault?.code === 'folder-not-visible' && !isFolder
          ? ` ${description} calls it ${reported}: mount it at that path, or map that path to ours.`
          : '';
      return { reported, local, code: fault?.code, problem: fault ? fault.message + hint : null };
    }),
  );

  const unseen = isFolder ? [] : folders.filter(({ code }) => code === 'folder-not-visible');
  const suggestedMappings = await suggestMappings(
    unseen.map(({ reported }) => reported),
    knownFolders,
  );

  const [first] = folders;
  if (first && !force && folders.every(({ problem }) => problem)) {
    const message = [
      ...folders.map(({ problem }) => problem),
      ...suggestedMappings.map(({ from, to }) => `Try mapping ${from} to ${to}.`),
    ].join(' ');
    const field = isFolder ? 'path' : 'pathMappings';
    throw new Problem('invalid', message, { code: first.code, field });
  }
  return { description, folders, libraries, suggestedMappings };
}
