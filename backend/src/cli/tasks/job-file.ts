import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { decodeText, isUnicode } from '../../files/decode.js';
import { codeOf, messageOf, Problem } from '../../problem.js';
import type { TaskOptions } from '../../scheduler/index.js';
import { printable } from '../printable.js';
import { chooseExecutors } from './executor-flags.js';
import type { Flags } from './flags.js';
import { plainKey } from './job-fields.js';
import { toTaskOptions, type Origin } from './job-spec.js';

export async function readJobFile(file: string, flags: Flags): Promise<TaskOptions[]> {
  let content: unknown;
  try {
    const bytes = await readFile(file);
    const text = decodeText(bytes);
    if (!isUnicode(bytes)) refuseGuessedLetters(text);
    content = await parseText(text);
  } catch (cause) {
    const why = codeOf(cause) === 'ENOENT' ? 'There is no such file.' : messageOf(cause);
    throw new Problem('invalid', printable(`${file}: ${why}`), { cause });
  }
  return toJobList(content, file, flags);
}

/** Nothing tells one legacy code page from another, and a guess would change an id or a path. */
function refuseGuessedLetters(text: string): void {
  const at = text
    .split('\n')
    .findIndex((line) => /[^\p{ASCII}\s]/u.test(line.replace(/(^|\s)(#|\/\/).*/, '')));
  if (at < 0) return;
  throw new Error(`Line ${at + 1} has letters in an unknown encoding. Save the file as UTF-8.`);
}

/** JSON is YAML, and this parser's errors give a line, which JSON.parse's do not. */
async function parseText(text: string): Promise<unknown> {
  const { parseDocument } = await import('yaml');
  const parse = (source: string) => parseDocument(source, { merge: true, logLevel: 'error' });
  const asWritten = parse(text);
  // Text from a web page has no-break spaces, and people put `//` comments in JSON.
  const document = asWritten.errors.length
    ? parse(text.replaceAll('\u00A0', ' ').replace(/^[ \t]*\/\/.*/gm, ''))
    : asWritten;
  const [error] = document.errors;
  if (!error) return document.toJS();
  const line = text.split('\n')[(error.linePos?.[0].line ?? 0) - 1]?.trim().slice(0, 60);
  throw new Error(error.message.replace(/:\n.*/s, '') + (line ? `: ${line}` : '.'));
}

/** `content` is a list of jobs, alone or under `jobs` or `tasks`. */
export async function toJobList(
  content: unknown,
  file: string,
  flags: Flags,
): Promise<TaskOptions[]> {
  const origin: Origin = {
    folder: dirname(resolve(file)),
    executors: chooseExecutors(flags.executor),
    timeZone: flags.timezone,
    label: (field) => `"${field}"`,
  };
  const tasks = new Map<string | undefined, TaskOptions>();
  for (const [index, job] of jobsIn(content, file).entries()) {
    try {
      const options = await toTaskOptions(job, origin);
      // The same id at every start, so that the task keeps its due time and its pause.
      const id = options.id ?? options.name;
      if (tasks.has(id)) throw new Error(`An earlier job is "${id}" too. Give each an "id".`);
      tasks.set(id, { ...options, id });
    } catch (cause) {
      const name = typeof Object(job).name === 'string' ? ` (${Object(job).name})` : '';
      const message = `${file}, job ${index + 1}${name}: ${messageOf(cause)}`;
      throw new Problem('invalid', printable(message), { cause });
    }
  }
  return [...tasks.values()];
}

function jobsIn(content: unknown, file: string): unknown[] {
  if (Array.isArray(content)) return content;
  const entries = typeof content === 'object' ? Object.entries(content ?? {}) : [];
  // Keys that start with `x-` are the custom for holding YAML anchors.
  const [first, ...others] = entries.filter(([key]) => !/^(x-|\$schema$)/.test(key));
  const isList = ([key]: [string, unknown]): boolean => /^(jobs|tasks)$/.test(plainKey(key));
  if (first && isList(first) && others.length === 0) {
    const jobs = first[1] ?? [];
    if (Array.isArray(jobs)) return jobs;
  }
  const stray = first && [first, ...others].find((entry) => !isList(entry));
  const found = stray ? `, and "${stray[0]}" is not known` : '';
  throw new Problem('invalid', printable(`${file}: It must hold one list under "jobs"${found}.`));
}
