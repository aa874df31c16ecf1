// The least that a sync and a scan must do, in a process as fresh as the server's. Prints the ms.
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import pMap from 'p-map';

/** @param {{ path: string }} film */
async function listAndStat({ path }) {
  for (const name of await readdir(path)) await stat(join(path, name));
}

// Node loads its HTTP client on first use, which is no part of the work.
await fetch('data:,');
const start = performance.now();
const reply = await fetch(process.argv[2] ?? '');
await pMap(/** @type {{ path: string }[]} */ (await reply.json()), listAndStat, {
  concurrency: 16,
});
console.log(performance.now() - start);
