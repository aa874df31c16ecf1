import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('main.ts', import.meta.url));
const NAMESPACE = ['--map-root-user', '--mount'];

/**
 * Where the system allows it, the soak gets a mount namespace of its own: it can then mount small
 * disks without privileges, and they go when it does, however it ends.
 * @param {string[]} args
 * @returns {{ command: [string, ...string[]], env: Record<string, string> }}
 */
export function soakCommand(args) {
  // In the namespace everyone is root, and would take root's caches for their own.
  const TMPDIR = join(tmpdir(), `teasarr-soak-${userInfo().uid}`);
  mkdirSync(TMPDIR, { recursive: true });
  const trial = spawnSync('unshare', [...NAMESPACE, 'mount', '-t', 'tmpfs', 'tmpfs', TMPDIR]);
  const soak = ['--import', 'tsx', MAIN, ...args];
  return trial.status === 0 && !args.includes('--inject')
    ? { command: ['unshare', ...NAMESPACE, process.execPath, ...soak], env: { TMPDIR } }
    : { command: [process.execPath, ...soak, '--inject'], env: { TMPDIR } };
}
