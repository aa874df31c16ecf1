import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll } from 'vitest';
import { appFolder } from '../src/config/installation.js';

/** What `npm pack` gives, unpacked outside the checkout with only the production dependencies. */
export function installedPackage() {
  const parent = mkdtempSync(join(tmpdir(), 'teasarr-package-'));
  const installed = { folder: join(parent, 'package'), files: [] as string[], size: 0 };
  chmodSync(parent, 0o755);

  beforeAll(async () => {
    const flags = ['--json', '--ignore-scripts', '--foreground-scripts=false'];
    const { stdout } = await execa('npm', ['pack', ...flags, '--pack-destination', parent], {
      cwd: appFolder,
    });
    const [{ filename, files, size }] = Object.values<any>(JSON.parse(stdout));
    Object.assign(installed, { size, files: files.map(({ path }: any) => path) });
    await execa('tar', ['-xzf', filename], { cwd: parent });
    await linkDependencies(installed.folder);
  });
  afterAll(() => rmSync(parent, { recursive: true }));
  return installed;
}

/** Hard links, since a symbolic one leads back to the development packages, and past other users. */
async function linkDependencies(folder: string) {
  const { packages } = JSON.parse(readFileSync(join(appFolder, 'package-lock.json'), 'utf8'));
  const byScope = new Map<string, string[]>();
  for (const [path, { dev, link }] of Object.entries<any>(packages)) {
    const scope = /^(node_modules(?:\/@[^/]+)?)\/[^/]+$/.exec(path)?.[1];
    if (!scope || dev || link || !existsSync(join(appFolder, path))) continue;
    byScope.set(scope, [...(byScope.get(scope) ?? []), path]);
  }
  for (const [scope, paths] of byScope) {
    const target = join(folder, scope);
    mkdirSync(target, { recursive: true });
    const copy = (flags: string) => execa('cp', [flags, ...paths, target], { cwd: appFolder });
    // Hard links do not cross file systems.
    await copy('-Rl').catch(() => copy('-Rf'));
  }
}
