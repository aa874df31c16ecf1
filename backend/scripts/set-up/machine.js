import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { readIfPresent, ROOT } from '../script.js';

/** Debian keeps servers in /usr/sbin, which is on the PATH of root alone. */
export const SEARCH_PATH = [process.env.PATH, '/usr/sbin', '/sbin'].join(delimiter);

/**
 * @param {Record<string, string | undefined>} [saved] Settings that the environment overrides.
 * @returns {import('./tool-plan.js').Machine}
 */
export function thisMachine(saved = {}) {
  return {
    platform: process.platform,
    osRelease: readIfPresent('/etc/os-release')?.toString() ?? '',
    isRoot: process.getuid?.() === 0,
    settings: { ...saved, ...process.env },
    has,
  };
}

/** @returns {Record<string, string | undefined>} */
export function savedSettings() {
  try {
    const bytes = readFileSync(resolve(ROOT, process.env.APP_DATA_DIR || 'config', '.env'));
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
    return { ...parseEnv(new TextDecoder(encoding).decode(bytes)) };
  } catch {
    // There is no file before the first run, and the server explains one that it cannot read.
    return {};
  }
}

/** @param {string} command A name or a path. */
function has(command) {
  const places = /[\\/]/.test(command)
    ? [command]
    : SEARCH_PATH.split(delimiter).map((folder) => join(folder, command));
  const endings = process.platform === 'win32' ? ['', '.exe', '.cmd'] : [''];
  return places.some((place) => endings.some((ending) => isProgram(place + ending)));
}

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
