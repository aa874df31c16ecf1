import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { appFolder, webFolder } from '../config/installation.js';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const RULE = `\n\n${'-'.repeat(80)}\n`;

/** The licence of Teasarr, of each package that the server loads, and of those in the built UI. */
export async function renderLicences(): Promise<string> {
  const notices = new Set<string>();
  // A set's loop also visits what is added on the way.
  const folders = new Set([appFolder]);
  for (const folder of folders) {
    const manifest = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as Manifest;
    notices.add(await noticeOf(manifest, folder));
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      const found = findPackage(name, folder);
      if (found) folders.add(found);
    }
  }
  // Angular writes this in a production build only.
  const ofUi = join(dirname(webFolder), '3rdpartylicenses.txt');
  if (existsSync(ofUi)) notices.add(`In the web UI:\n${await readFile(ofUi, 'utf8')}`);
  return [...notices].join(RULE);
}

async function noticeOf({ name, version, license }: Manifest, folder: string): Promise<string> {
  const entries = await readdir(folder, { withFileTypes: true });
  const file = entries.find((entry) => entry.isFile() && /^(licen[cs]e|copying)/i.test(entry.name));
  const text = file ? await readFile(join(folder, file.name), 'utf8') : '';
  return `${name} ${version}${license ? ` (${license})` : ''}\n\n${text}`.trim();
}

/** Not `require.resolve`, since many packages do not export their package.json. */
function findPackage(name: string, from: string): string | undefined {
  return createRequire(join(from, 'package.json'))
    .resolve.paths(`${name}/package.json`)
    ?.map((modules) => join(modules, name))
    .find((folder) => existsSync(join(folder, 'package.json')));
}
