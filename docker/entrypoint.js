#!/usr/bin/env node
// The image's `teasarr` command. `docker exec` comes this way too, so it leaves no file of root's.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findDataFolder } from '../backend/dist/config/data-folder.js';
import { Problem } from '../backend/dist/problem.js';
import { handOver } from './hand-over.js';
import { become, isRoot, wantedUser } from './user.js';

try {
  const dataFolder = findDataFolder(process.env);
  if (isRoot()) {
    const user = wantedUser(dataFolder);
    handOver(dataFolder, user);
    become(user);
  } else {
    warnOfUnusedIds();
  }
  // The user may have no home, and everything outside the data folder may be read-only.
  process.env.HOME = dataFolder;
  process.env.XDG_CACHE_HOME ||= join(dataFolder, 'cache');
  if (!isWritable(tmpdir()) && isWritable(dataFolder)) {
    process.env.TMPDIR = join(dataFolder, 'tmp');
    mkdirSync(process.env.TMPDIR, { recursive: true });
  }
} catch (error) {
  console.error(error instanceof Problem ? `teasarr: ${error.message}` : error);
  process.exit(1);
}

// The command applies UMASK and TZ itself, from the environment or `.env`.
await import('../backend/dist/cli/main.js');

function warnOfUnusedIds() {
  for (const [name, id] of Object.entries({ PUID: process.getuid(), PGID: process.getgid() })) {
    const asked = process.env[name]?.trim();
    if (!asked || Number(asked) === id) continue;
    console.error(`teasarr: ${name}=${asked} is ignored, because \`user:\` has set it to ${id}.`);
  }
}

function isWritable(folder) {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
