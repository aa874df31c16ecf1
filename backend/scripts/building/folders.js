import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';

const NOT_AN_INPUT = /^(node_modules|dist|e2e|\..*|.*\.test\.ts)$/;

/**
 * Every file at or under a path, in a steady order.
 * @param {string} path
 * @param {RegExp} [leftOut] Names of files and folders to pass over.
 * @returns {string[]}
 */
export function filesIn(path, leftOut) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !leftOut?.test(name))
    .sort()
    .flatMap((name) => filesIn(join(path, name), leftOut));
}

/**
 * A hash of names and contents. Times would not do: a checkout or a copy changes them all.
 * @param {string} root
 * @param {string[]} inputs
 * @returns {string}
 */
export function hashInputs(root, inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesIn(join(root, input), NOT_AN_INPUT))) {
    const content = readFileSync(file);
    hash.update(`${relative(root, file)}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/**
 * Makes `dist` hold just the draft's files, moving one at a time so that a server started from it
 * meanwhile never finds it empty.
 * @param {string} draft
 * @param {string} dist
 */
export function publish(draft, dist) {
  const stale = new Set(filesIn(dist));
  for (const file of filesIn(draft)) {
    const target = join(dist, relative(draft, file));
    mkdirSync(dirname(target), { recursive: true });
    renameSync(file, target);
    stale.delete(target);
  }
  for (const file of stale) rmSync(file, { force: true });
}
