import { join } from 'node:path';
import { readEnvFile } from '../backend/dist/config/env-file.js';
import { Problem } from '../backend/dist/problem.js';

/** @typedef {{ uid: number, gid: number }} User */

const DEFAULT_ID = 1000;
// Node's setuid takes no more than this.
const HIGHEST_ID = 2 ** 31 - 1;

/** @returns {boolean} */
export function isRoot() {
  return process.getuid() === 0;
}

/**
 * PUID and PGID, from the environment and then from `.env`, like any other setting.
 * @param {string} dataFolder
 * @returns {User}
 */
export function wantedUser(dataFolder) {
  const file = join(dataFolder, '.env');
  const idOf = (name) => {
    const given = process.env[name]?.trim();
    // The file is read only if need be: a share may keep it from root.
    const text = given || readEnvFile(file)[name]?.trim();
    if (!text) return DEFAULT_ID;
    if (/^\d+$/.test(text) && Number(text) <= HIGHEST_ID) return Number(text);
    const fault = `must be a number from 0 to ${HIGHEST_ID}, but is ${JSON.stringify(text)}`;
    const remedy = 'The command `id` on the host shows yours.';
    throw new Problem(
      'invalid',
      `${name} in ${given ? 'the environment' : file} ${fault}. ${remedy}`,
    );
  };
  return { uid: idOf('PUID'), gid: idOf('PGID') };
}

/**
 * Gives up root for good. Groups from `group_add:` stay.
 * @param {User} user
 */
export function become({ uid, gid }) {
  if (uid === 0 && gid === process.getgid()) return;
  try {
    process.setgroups(process.getgroups().filter((group) => group !== 0));
    process.setgid(gid);
    process.setuid(uid);
  } catch (cause) {
    const remedy = `Set \`user: "${uid}:${gid}"\` instead, or allow SETUID and SETGID.`;
    const message = `Cannot switch to PUID ${uid} and PGID ${gid} (${cause.code}). ${remedy}`;
    throw new Problem('unavailable', message, { cause });
  }
}
