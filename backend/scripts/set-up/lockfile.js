/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} Lockfile */

/**
 * Compares the lockfile with npm's own record of what it installed. Unlike a stamp file, that stays
 * true when somebody runs npm by hand.
 * @param {Lockfile} locked
 * @param {Lockfile} installed
 * @returns {boolean}
 */
export function matchesLockfile(locked, installed) {
  return Object.entries(locked.packages).every(([path, { version, optional }]) => {
    if (!path.includes('node_modules/')) return true;
    const found = installed.packages[path];
    // Optional packages include the binaries for every other platform.
    return found ? found.version === version : optional === true;
  });
}
