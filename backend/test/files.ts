import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with these files, removed after the test. A path that ends in `/` is a folder. */
export function tempFolder(files: string[] | Record<string, string | Buffer> = []): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'teasarr-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  addFiles(folder, files);
  return folder;
}

export function addFiles(folder: string, files: string[] | Record<string, string | Buffer>) {
  const entries = Array.isArray(files) ? files.map((path) => [path, path]) : Object.entries(files);
  for (const [path, content] of entries as [string, string][]) {
    mkdirSync(path.endsWith('/') ? join(folder, path) : dirname(join(folder, path)), {
      recursive: true,
    });
    if (!path.endsWith('/')) writeFileSync(join(folder, path), content);
  }
}

/** Every file below a folder, hidden ones too, sorted. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** A shell script that stands in for a tool. Returns its path. */
export function program(script: string): string {
  const path = join(tempFolder(), 'program');
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}
