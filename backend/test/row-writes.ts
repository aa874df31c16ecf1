import Sqlite from 'better-sqlite3';

/** A run has to note that it happened, and nothing else. */
const BOOKKEEPING = ['connections', 'scheduler_tasks'];

/**
 * Counts, by table, the rows that any process writes to this database during the work. Triggers do
 * the counting, since a row that is written again with the same values leaves no other trace.
 */
export async function rowsWritten(
  file: string,
  work: () => Promise<unknown>,
): Promise<Record<string, number>> {
  const sqlite = new Sqlite(file);
  const triggers = sqlite
    .prepare<[], string>(`select name from pragma_table_list where type = 'table'`)
    .pluck()
    .all()
    .filter((table) => !table.startsWith('sqlite_') && !BOOKKEEPING.includes(table))
    .flatMap((table) => ['insert', 'update', 'delete'].map((verb) => ({ table, verb })));
  sqlite.exec('create table rowWrites (name text)');
  for (const { table, verb } of triggers) {
    const row = verb === 'delete' ? 'old' : 'new';
    const unlessOwnJob = table === 'scheduler_jobs' ? `when ${row}.taskId is null` : '';
    sqlite.exec(`create trigger count_${verb}_${table} after ${verb} on ${table} ${unlessOwnJob}
      begin insert into rowWrites values ('${table}'); end`);
  }
  try {
    await work();
    const counts = 'select name, count(*) from rowWrites group by name';
    return Object.fromEntries(sqlite.prepare<[], [string, number]>(counts).raw().all());
  } finally {
    for (const { table, verb } of triggers) sqlite.exec(`drop trigger count_${verb}_${table}`);
    sqlite.exec('drop table rowWrites').close();
  }
}
