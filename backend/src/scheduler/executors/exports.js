// JavaScript, because workers load this file as it is, with no compiler in between.
import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** @import { JobContext, ModuleHandler } from './executor.js' */

const commonJsCache = createRequire(import.meta.url).cache;
/** @type {Map<string, { stamp: string, edition: number }>} */
const loaded = new Map();

/**
 * Arguments that a module's export receives one by one, with the context after them.
 * @param {...unknown} values
 * @returns {{ $positional: unknown[] }}
 */
export function positional(...values) {
  return { $positional: values };
}

/**
 * @param {ModuleHandler} handler
 * @param {unknown} args
 * @param {JobContext} context
 * @returns {Promise<unknown>}
 */
export async function callExport(handler, args, context) {
  const values = Object(args).$positional;
  return (await loadFunction(handler))(...(Array.isArray(values) ? values : [args]), context);
}

/**
 * @param {ModuleHandler} handler
 * @returns {Promise<(...values: unknown[]) => unknown>}
 */
export async function loadFunction(handler) {
  const value = await loadExport(handler);
  if (typeof value === 'function') return (...values) => value(...values);
  throw new Error(`The export "${handler.export}" of ${handler.module} is not a function.`);
}

/**
 * @param {ModuleHandler} handler
 * @returns {Promise<unknown>}
 */
export async function loadExport({ module, export: name }) {
  const url = currentUrl(module.startsWith('file:') ? fileURLToPath(module) : module);
  const exports = await import(url).catch((cause) => {
    throw new Error(`${module} could not be loaded: ${cause?.message ?? cause}`, { cause });
  });
  // Node cannot always tell the names that a CommonJS module exports.
  const all = { ...exports.default, ...exports };
  if (Object.hasOwn(all, name)) return all[name];
  const names = Object.keys(all).join(', ') || 'nothing';
  throw new Error(`${module} has no export "${name}". It exports ${names}.`);
}

/**
 * Node never reads a URL twice, so each edit of a file gets a new one. The first is the plain
 * URL, which shares the module with a program that imports it too.
 * @param {string} path
 */
function currentUrl(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`There is no module at ${path}.`);
  const stamp = `${stats.mtimeMs} ${stats.size}`;
  const known = loaded.get(path) ?? { stamp, edition: 0 };
  if (known.stamp !== stamp) {
    Object.assign(known, { stamp, edition: known.edition + 1 });
    Reflect.deleteProperty(commonJsCache, realpathSync(path));
  }
  loaded.set(path, known);
  return pathToFileURL(path).href + (known.edition > 0 ? `?edition=${known.edition}` : '');
}
