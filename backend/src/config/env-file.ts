import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'dotenv';
import writeFileAtomic from 'write-file-atomic';
import { decodeText, isUnicode } from '../files/decode.js';
import { dataDiskFull, isOutOfSpace } from '../files/storage-problem.js';
import { codeOf, messageOf, Problem } from '../problem.js';

export type Variables = Record<string, string>;

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)\s*[=:]/;
/** Word processors and web pages curl quotation marks. */
const CURLY_QUOTED = /^[“„‘](.*)[”“’]$/;

/** Names are read in any case. A file that does not exist is empty. */
export function readEnvFile(path: string): Variables {
  const bytes = readBytes(path);
  const text = decodeText(bytes);
  const fault = (what: string): Problem => new Problem('invalid', `In ${path}, ${what}`);

  // dotenv would pass over such a line in silence.
  const bare = /^[ \t]*([A-Z]+(?:_[A-Z]+)+|TZ)[ \t]+[^=:\s]/m.exec(text)?.[1];
  if (bare) throw fault(`the line for ${bare} has no equals sign. Write ${bare}=value.`);

  // Nothing tells one legacy code page from another, and a guess would change a password or path.
  const isGuessed = !isUnicode(bytes);
  const entries = Object.entries(parse(text)).map(([name, value]) => {
    if (isGuessed && /\P{ASCII}/u.test(value)) {
      throw fault(`${name} has letters in an unknown encoding. Save the file as UTF-8.`);
    }
    return [name.toUpperCase(), value.replace(CURLY_QUOTED, '$1')];
  });
  return Object.fromEntries(entries) as Variables;
}

export function updateEnvFile(path: string, changes: Variables): void {
  const text = withVariables(decodeText(readBytes(path)), changes);
  try {
    replaceEnvFile(path, text);
  } catch (cause) {
    if (isOutOfSpace(cause)) throw dataDiskFull(cause);
    const remedy = 'Make the data folder writable for the user that runs Teasarr.';
    throw new Problem('unavailable', `Cannot save ${path} (${codeOf(cause)}). ${remedy}`, {
      cause,
    });
  }
}

export function replaceEnvFile(path: string, content: string | Buffer): void {
  try {
    writeFileAtomic.sync(path, content, { mode: 0o600 });
  } catch (error) {
    // A file that is bind-mounted on its own can be written, but not replaced.
    if (codeOf(error) !== 'EBUSY') throw error;
    writeFileSync(path, content);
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
  // dotenv has no escapes, so take the first kind of quote that reads back as the same value. A
  // quote after a backslash may not close it, and then a later line's would.
  const readsBack = (line: string): boolean =>
    !/[\r\n]/.test(line) && parse(`${line}\n#'\n#"\n#\``)[name] === value;
  const line = ["'", '"', '`', '']
    .sort((a, b) => Number(value.includes(a)) - Number(value.includes(b)))
    .map((quote) => `${name}=${quote}${value}${quote}`)
    .find(readsBack);
  if (line && !CURLY_QUOTED.test(value)) return line;
  throw new Problem('invalid', `${name} holds characters that .env cannot store.`);
}

function trailingComment(line: string): string {
  const [, value = '', comment] =
    /^[^=]*=(\s*(?:'[^']*'|"[^"]*"|`[^`]*`)\s+|[^#'"`]*\s)(#.*)$/.exec(line) ?? [];
  return comment ? value.slice(value.trimEnd().length) + comment : '';
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return Buffer.alloc(0);
    throw new Problem('unavailable', `Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}
