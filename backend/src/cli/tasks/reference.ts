import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ModuleHandler } from '../../scheduler/index.js';

/** Reads `./module.js:export`. With no export, it means the default one. */
export function toReference(text: string, folder = process.cwd()): ModuleHandler {
  const [, path = text.trim(), name = 'default'] =
    /^(.+?)\s*:\s*([\p{ID_Continue}$]+)$/u.exec(text.trim()) ?? [];
  const file = path.startsWith('file:') ? fileURLToPath(path) : path.replace(/^~(?=\/)/, homedir);
  return { module: resolve(folder, file), export: name };
}
