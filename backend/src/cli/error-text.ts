import { codeOf, messageOf, Problem } from '../problem.js';

const NO_DRIVER =
  'SQLite’s driver is not built for this Node. That follows a change of Node’s version, or an ' +
  'install whose scripts were blocked. Install Teasarr again with --allow-scripts=better-sqlite3; ' +
  'in a clone, run `npm rebuild better-sqlite3`.';

/** What to tell the user of an error that ends a command. Undefined for a fault of our own. */
export function errorText(error: unknown): string | undefined {
  if (lacksDriver(error)) return NO_DRIVER;
  return error instanceof Problem ? error.message : undefined;
}

/** The driver loads when a database is first opened, so this can hide behind any such failure. */
function lacksDriver(error: unknown): boolean {
  const message = messageOf(error);
  const isUnloadable =
    codeOf(error) === 'ERR_DLOPEN_FAILED' || message.includes('Could not locate the bindings file');
  return isUnloadable && message.includes('better_sqlite3.node');
}
