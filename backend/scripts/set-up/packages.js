import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mustRun, readIfPresent, ROOT, run, ScriptFailure } from '../script.js';
import { matchesLockfile } from './lockfile.js';

const COMPILER_HINT =
  'Where better-sqlite3 has no ready-made binary, it needs python3, make and a C++ compiler.';

/** Installs the npm packages, unless those of the lockfile are there and suit this Node. */
export async function installPackages() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new ScriptFailure(`Teasarr needs Node 20.19 or later, and this is ${process.version}.`);
  }

  if (!areInstalled()) {
    console.log('Installing npm packages. The first time takes a few minutes.');
    // `npm ci` would throw away what is there, and compile SQLite again.
    const verb = existsSync(join(ROOT, 'node_modules')) ? 'install' : 'ci';
    await npm([verb, '--include=dev', '--no-audit', '--no-fund']);
  }
  if (!(await sqliteLoads())) {
    console.log(`Rebuilding better-sqlite3 for Node ${process.version}.`);
    await npm(['rebuild', 'better-sqlite3', '--ignore-scripts=false']);
  }
}

function areInstalled() {
  const installed = readIfPresent(join(ROOT, 'node_modules/.package-lock.json'));
  if (!installed) return false;
  const locked = readFileSync(join(ROOT, 'package-lock.json'));
  try {
    return matchesLockfile(JSON.parse(locked.toString()), JSON.parse(installed.toString()));
  } catch {
    // A lockfile that is cut short or in conflict is npm's to repair or explain.
    return false;
  }
}

/** Tried in another process, because a binary built for another Node can crash the one loading it. */
async function sqliteLoads() {
  const probe = "new (require('better-sqlite3'))(':memory:').close()";
  return (await run([process.execPath, '-e', probe], { stdio: 'ignore' })) === 0;
}

/** @param {string[]} args */
function npm(args) {
  const failure = `npm ${args[0]} failed; its reason is above. ${COMPILER_HINT}`;
  return mustRun(['npm', ...args], failure, { shell: process.platform === 'win32' });
}
