import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'dotenv';
import writeFileAtomic from 'write-file-atomic';
import { decodeText } from '../files/decode.js';
import { codeOf, messageOf, Problem } from '../problem.js';

export type Variables = Record<string, string>;

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*[=:]/;

/** Names are read in any case. A file that does not exist is empty. */
export function readEnvFile(path: string): Variables {
  const entries = Object.entries(parse(readText(path)));
  return Object.fromEntries(entries.map(([name, value]) => [name.toUpperCase(), value]));
}

export function updateEnvFile(path: string, changes: Variables): void {
  const text = withVariables(readText(path), changes);
  try {
    try {
      writeFileAtomic.sync(path, text, { mode: 0o600 });
    } catch (error) {
      // A file that is bind-mounted on its own can be written, but not replaced.
      if (codeOf(error) !== 'EBUSY') throw error;
      writeFileSync(path, text);
    }
  } catch (cause) {
    const remedy = 'Make the data folder writable for the user that runs Teasarr.';
    throw new Problem('unavailable', `Cannot save ${path} (${codeOf(cause)}). ${remedy}`, {
      cause,
    });
  }
}

/** Sets each variable on the line that has it, or at the end. Every other line stays as it is. */
export function withVariables(text: string, changes: Variables): string {
  const unwritten = new Set(Object.keys(changes));
  const lines = (text === '' ? [] : text.replace(/\n$/, '').split('\n')).map((line) => {
    const name = ASSIGNMENT.exec(line)?.[1]?.toUpperCase() ?? '';
    const value = changes[name];
    if (value === undefined) return line;
    unwritten.delete(name);
    return assignment(name, value) + trailingComment(line);
  });
  const added = [...unwritten].map((name) => assignment(name, changes[name] ?? ''));
  return [...lines, ...added, ''].join('\n');
}

function assignment(name: string, value: string): string {
  if (/^[\w./:,@+-]*$/.test(value)) return `${name}=${value}`;
  // dotenv has no escapes, so take the first kind of quote that reads back as the same value.
  const line = ["'", '"', '`']
    .map((quote) => `${name}=${quote}${value}${quote}`)
    .find((quoted) => !/[\r\n]/.test(quoted) && parse(quoted)[name] === value);
  if (!line) throw new Problem('invalid', `${name} holds characters that .env cannot store.`);
  return line;
}

function trailingComment(line: string): string {
  return /^[^=]*=\s*(?:'[^']*'|"[^"]*"|`[^`]*`|[^#'"`]*?)(\s+#.*)$/.exec(line)?.[1] ?? '';
}

function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return '';
    throw new Problem('unavailable', `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}
