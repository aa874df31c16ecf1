import { adapterFor } from '../../connections/adapters.js';
import type { Connection } from '../../connections/repository.js';
import type { FolderCheck } from '../../files/folder-access.js';
import { freeBytes } from '../../files/room.js';
import { MEGABYTE } from '../../files/size.js';
import { messageOf } from '../../problem.js';
import { causeAndRemedy, verdicts, type Check } from './check.js';

const PATIENCE = 10_000;

interface FolderRules {
  floorMb: number;
  checkFolder: FolderCheck;
}

/** The connection, and each root that it names. */
export async function connectionChecks(
  connection: Connection,
  rules: FolderRules,
): Promise<Check[]> {
  const { ok, warning, fault } = verdicts(
    `connection:${connection.id}`,
    `Connection ${connection.name}`,
  );
  let found;
  try {
    found = await adapterFor(connection).describe();
  } catch (error) {
    return [
      fault(
        ...causeAndRemedy(
          messageOf(error),
          'Check that it runs, and its address and key in Settings.',
        ),
      ),
    ];
  }
  const folders = await Promise.all(found.roots.map(({ local }) => folderChecks(local, rules)));
  const { lastError } = connection;
  const own = lastError
    ? warning(`Its last sync failed: ${lastError}`, 'Sync it again from Settings.')
    : ok(`Reached ${found.description}.`);
  return [own, ...folders.flat()];
}

/** Whether a folder can be seen and written to, and has room. A dead share may never answer. */
export async function folderChecks(
  path: string,
  { floorMb, checkFolder }: FolderRules,
  name = `Folder ${path}`,
): Promise<Check[]> {
  const { ok, fault } = verdicts(`folder:${path}`, name);
  const look = async (): Promise<Check[]> => {
    const trouble = await checkFolder(path);
    if (!trouble) return [ok('Visible and writable.'), ...(await spaceCheck(path, floorMb))];
    if (trouble.code === 'folder-not-writable')
      return [fault(...causeAndRemedy(trouble.message, 'Make it writable.'))];
    return [fault(trouble.message, 'Mount it at that path, or correct the path or its mapping.')];
  };
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<Check[]>((resolve) => {
    timer = setTimeout(resolve, PATIENCE, [
      fault(`${path} does not answer.`, 'Check its share, and mount it again.'),
    ]);
  });
  return Promise.race([look(), silence]).finally(() => clearTimeout(timer));
}

async function spaceCheck(path: string, floorMb: number): Promise<Check[]> {
  const { ok, fault } = verdicts(`space:${path}`, `Space in ${path}`);
  const free = await freeBytes(path);
  if (free === undefined) return [];
  const freeMb = Math.floor(free / MEGABYTE);
  if (freeMb >= floorMb) return [ok(`${(freeMb / 1000).toFixed(1)} GB free.`)];
  return [
    fault(
      `Only ${freeMb} MB are free, and Teasarr leaves ${floorMb} MB alone.`,
      'Make room, or lower MIN_FREE_SPACE_MB.',
    ),
  ];
}
