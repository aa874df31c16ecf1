import Sqlite from 'better-sqlite3';
import { codeOf, messageOf } from '../problem.js';
import { SCHEMA_VERSION } from '../scheduler/stores/sql/migrations.js';
import { checkIntegrity } from './aside.js';
import { migrations } from './migrations/index.js';

export type Condition =
  { state: 'empty' | 'current' | 'outdated' } | { state: 'damaged' | 'newer'; reason: string };

interface Options {
  /** This release's own migrations. */
  known?: string[];
  /** The scheduler migrates its tables itself, and counts the steps. */
  schedulerVersion?: number;
  check?: 'none' | 'quick_check';
}

/** Looks at a database without writing to it: a read-only connection never folds the WAL in. */
export function examine(file: string, options: Options = {}): Condition {
  const { known = Object.keys(migrations), schedulerVersion = SCHEMA_VERSION } = options;
  const { check = 'quick_check' } = options;
  let sqlite: Sqlite.Database | undefined;
  try {
    sqlite = new Sqlite(file, { readonly: true });
    const verdict =
      check === 'none' ? 'ok' : String(sqlite.pragma(`${check}(1)`, { simple: true }));
    if (verdict !== 'ok') return damaged(verdict);

    const tables = sqlite.prepare('select name from sqlite_schema').pluck().all();
    if (tables.length === 0) return { state: 'empty' };
    if (!tables.includes('kysely_migration')) {
      return { state: 'damaged', reason: 'its tables are not Teasarr’s' };
    }
    const applied = sqlite.prepare<[], string>('select name from kysely_migration').pluck().all();
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown) return { state: 'newer', reason: `it has the migration ${unknown}` };
    if (applied.length === 0) return { state: 'empty' };

    // Until its first use the scheduler has no tables, and so nothing to lose.
    const version = tables.includes('scheduler_migrations')
      ? Number(sqlite.prepare('select count(*) from scheduler_migrations').pluck().get())
      : schedulerVersion;
    if (version > schedulerVersion) {
      return { state: 'newer', reason: `its scheduler tables are at version ${version}` };
    }
    const isOutdated = applied.length < known.length || version < schedulerVersion;
    return { state: isOutdated ? 'outdated' : 'current' };
  } catch (error) {
    return damaged(damageIn(error));
  } finally {
    sqlite?.close();
  }
}

/** Also compares each index with its table, which takes too long for a start. */
export async function examineFully(file: string): Promise<Condition> {
  const verdict = await checkIntegrity(file).catch(damageIn);
  return verdict === 'ok' ? examine(file, { check: 'none' }) : damaged(verdict);
}

function damaged(verdict: string): Condition {
  return { state: 'damaged', reason: verdict.replace(/^\*.*\n/, '') };
}

/** Any error but damage is thrown on. */
function damageIn(error: unknown): string {
  if (!/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error) ?? '')) throw error;
  return messageOf(error);
}
