import { Problem } from '../../problem.js';
import { ProcessPoolExecutor, ThreadPoolExecutor, type Executor } from '../../scheduler/index.js';
import { splitAlias } from './flags.js';

/** Our names, and Asyncz's. */
const KINDS = new Map([
  ['event-loop', 'event-loop'],
  ['asyncio', 'event-loop'],
  ['thread', 'thread'],
  ['threadpool', 'thread'],
  ['pool', 'thread'],
  ['process', 'process'],
  ['processpool', 'process'],
  ['inline', 'inline'],
  ['debug', 'inline'],
]);

export interface ExecutorChoice {
  /** The pools that were given a size. */
  pools: Record<string, Executor>;
  /** The built-in name for a task to store, since other processes know no aliases. */
  nameFor(name: string | undefined): string | undefined;
}

/** The one called `default`, or else the first, is for the tasks that name none. */
export function chooseExecutors(flags: readonly string[] = []): ExecutorChoice {
  const pools: Record<string, Executor> = {};
  const aliases = new Map<string, string>();
  for (const flag of flags) {
    const [alias = 'default', value] = splitAlias(flag);
    const [name = '', size] = value.split(':');
    const kind = kindOf(name);
    aliases.set(alias, kind);
    if (size === undefined) continue;
    if (!/^[1-9]\d*$/.test(size) || (kind !== 'thread' && kind !== 'process')) {
      throw new Problem('invalid', `--executor ${flag}: a size is for a pool, as in thread:4.`);
    }
    const Pool = kind === 'thread' ? ThreadPoolExecutor : ProcessPoolExecutor;
    pools[kind] = new Pool({ size: Number(size) });
  }
  const [first] = aliases.values();
  return {
    pools,
    nameFor: (name = 'default') => aliases.get(name) ?? (name === 'default' ? first : kindOf(name)),
  };
}

function kindOf(name: string): string {
  const kind = KINDS.get(name.trim().toLowerCase());
  if (kind) return kind;
  const message = `"${name}" is not an executor. Use event-loop, thread, process or inline.`;
  throw new Problem('invalid', message);
}
