import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { CamelCasePlugin, Kysely, SqliteDialect } from 'kysely';
import { onTestFinished } from 'vitest';
import { ManualClock, Scheduler, SqlStore } from '../index.js';
import type { EventName, JobContext, SchedulerEvents, SchedulerOptions } from '../index.js';
import { silentLogger } from '../logger.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const START = Date.parse('2030-01-01T00:00:00Z');

export interface Rig {
  scheduler: Scheduler;
  clock: ManualClock;
  sqlite: Sqlite.Database;
  /** Messages logged as errors. */
  errors: string[];
  /** Moves the clock, and waits until the scheduler is idle. */
  pass(time: number): Promise<void>;
  next<Name extends EventName>(name: Name): Promise<SchedulerEvents[Name]>;
  statuses(): Promise<string[]>;
}

export function tempFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'scheduler-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'jobs.db');
}

/** A scheduler, on real SQLite unless given a store, and a manual clock, which lasts as long as the test. */
export function open({
  file = ':memory:',
  clock = new ManualClock(new Date(START)),
  ...options
}: Partial<SchedulerOptions> & { file?: string; clock?: ManualClock } = {}): Rig {
  const sqlite = new Sqlite(file, { timeout: 0 });
  sqlite.pragma('journal_mode = WAL');
  sqlite.pragma('synchronous = OFF');
  // The plug-in is here because the store has to work whatever its host has installed.
  const db = new Kysely({
    dialect: new SqliteDialect({ database: sqlite }),
    plugins: [new CamelCasePlugin()],
  });
  const errors: string[] = [];
  const scheduler = new Scheduler({
    store: new SqlStore({ db, dialect: 'sqlite' }),
    logger: { ...silentLogger, error: (_: unknown, text?: string) => errors.push(String(text)) },
    clock,
    ...options,
  });
  onTestFinished(async () => {
    const stopped = scheduler.stop({ deadline: 0 });
    clock.advance(0);
    await stopped;
    sqlite.close();
  });
  const pass = (time: number) => (clock.advance(time), scheduler.idle());
  const next = <Name extends EventName>(name: Name) =>
    new Promise<SchedulerEvents[Name]>((resolve) => scheduler.on(name, resolve));
  const statuses = async () => (await scheduler.listJobs()).items.map((job) => job.status);
  return { scheduler, clock, sqlite, errors, pass, next, statuses };
}

export function gate(): { opened: Promise<void>; release(): void } {
  let release!: () => void;
  const opened = new Promise<void>((resolve) => (release = resolve));
  return { opened, release };
}

export const nothing = (): void => undefined;
export const forever = (): Promise<never> => new Promise(nothing);
export const untilAborted = (_: unknown, { signal }: JobContext): Promise<unknown> =>
  once(signal, 'abort');
