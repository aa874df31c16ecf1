import pretty from 'pino-pretty';
import { databaseIn } from '../../db/file.js';
import { createLogger } from '../../log.js';
import { Problem } from '../../problem.js';
import { openStore, Scheduler, SqlStore, type Store, type Task } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import { loadSettings, prepareDataFolder } from '../process.js';
import { bootstrap } from './bootstrap.js';
import { chooseExecutors } from './executor-flags.js';
import { splitAlias, type Action, type Flags } from './flags.js';

/** A store, and the scheduler on it. */
export interface Place {
  alias: string;
  scheduler: Scheduler;
  /** Makes another scheduler on the same store, or on a view of it. A program's own cannot be remade. */
  remake?: (view?: (store: Store) => Store) => Scheduler;
  close(): Promise<void>;
}

/** New tasks go to the first. */
export type Places = [Place, ...Place[]];

export async function openPlaces(action: Action, flags: Flags): Promise<Places> {
  if (flags.bootstrap !== undefined) {
    const scheduler = await bootstrap(flags.bootstrap);
    return [{ alias: 'bootstrap', scheduler, close: () => scheduler[Symbol.asyncDispose]() }];
  }
  const [first, ...others] = new Set(flags.store);
  if (first === undefined) return [await openOwn(flags)];
  // Or a mistyped path would pass for a store without tasks.
  const mustExist = action !== 'add' && action !== 'start';
  const open = async (flag: string, label: string): Promise<Place> => {
    // The URL is never the label, since it may hold a password.
    const [alias = label, url] = splitAlias(flag);
    return toPlace(alias, await openStore(url, { mustExist }), flags);
  };
  const places: Places = [await open(first, 'default')];
  for (const flag of others) places.push(await open(flag, `store${places.length + 1}`));
  return places;
}

export async function closePlaces(places: Places): Promise<void> {
  await Promise.all(places.map(({ scheduler }) => scheduler.stop()));
  await Promise.all(places.map((place) => place.close()));
}

export async function listAll(places: Places): Promise<{ place: Place; task: Task }[]> {
  const lists = places.map(async (place) =>
    (await place.scheduler.listTasks()).map((task) => ({ place, task })),
  );
  return (await Promise.all(lists)).flat();
}

export async function findTask(
  places: Places,
  idOrName: string,
): Promise<{ place: Place; task: Task }> {
  const all = await listAll(places);
  const wanted = idOrName.trim();
  const [found, ...others] =
    [
      all.filter(({ task }) => task.id === wanted),
      all.filter(({ task }) => task.name === wanted),
      all.filter(({ task }) => task.name.toLowerCase() === wanted.toLowerCase()),
    ].find((matches) => matches.length > 0) ?? [];
  const quoted = `"${printable(wanted)}"`;
  if (!found) {
    const message = `No task has the id or name ${quoted}. See \`teasarr tasks list\`.`;
    throw new Problem('not-found', message);
  }
  if (others.length === 0) return found;
  const ids = [found, ...others].map(({ place, task }) => `${task.id} in ${place.alias}`);
  const message = `Several tasks are called ${quoted}: ${printable(ids.join(', '))}.`;
  throw new Problem('conflict', `${message} Give one id, and only its store.`);
}

async function openOwn(flags: Flags): Promise<Place> {
  const { dataFolder } = loadSettings();
  await prepareDataFolder(dataFolder);
  const { openDatabase } = await import('../../db/database.js');
  const db = await openDatabase(databaseIn(dataFolder));
  const store = new SqlStore({ db, dialect: 'sqlite' });
  return { ...toPlace('teasarr', store, flags), close: () => db.destroy() };
}

function toPlace(alias: string, store: Store, flags: Flags): Place {
  // Log lines go to standard error, so that standard output stays fit for a script.
  const logger = createLogger('info', pretty({ sync: true, singleLine: true, destination: 2 }));
  const remake = (view = (whole: Store) => whole): Scheduler =>
    new Scheduler({
      store: view(store),
      logger,
      timeZone: flags.timezone,
      executors: chooseExecutors(flags.executor).pools,
    });
  return { alias, scheduler: remake(), remake, close: async () => store.close?.() };
}
