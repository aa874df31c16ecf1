import { lchownSync, lstatSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

// Named one by one, because people mount or keep media inside the data folder too.
const OWN_ENTRY =
  /^(\.env|teasarr\.db.*|backups|cache|logs|recycle|site-cookies\.txt|tmp|tools|web|work)$/;

/**
 * Gives the data folder, and what Teasarr keeps in it, to the user. Docker creates the folder as
 * root, and PUID may have changed since the last start.
 * @param {string} dataFolder
 * @param {import('./user.js').User} user
 */
export function handOver(dataFolder, user) {
  ifAllowed(() => {
    mkdirSync(dataFolder, { recursive: true });
    const folder = realpathSync(dataFolder);
    for (const name of readdirSync(folder).filter((name) => OWN_ENTRY.test(name))) {
      ifAllowed(() => giveTree(join(folder, name), user));
    }
    if (!isOwned(lstatSync(folder), user)) lchownSync(folder, user.uid, user.gid);
  });
}

/** Follows no link. A folder changes last, so one that is the user's needs no second look. */
function giveTree(path, user) {
  const stats = lstatSync(path);
  if (isOwned(stats, user)) return;
  if (stats.isDirectory()) for (const name of readdirSync(path)) giveTree(join(path, name), user);
  lchownSync(path, user.uid, user.gid);
}

function isOwned(stats, { uid, gid }) {
  return stats.uid === uid && stats.gid === gid;
}

/** Many shares refuse chown and are writable anyway. If this one is not, the server says so. */
function ifAllowed(work) {
  try {
    work();
  } catch (error) {
    if (!error.syscall) throw error;
  }
}
