import { join, normalize, sep } from 'node:path';
import type { PathMapping } from './schemas.js';

interface ParsedPath {
  windows: boolean;
  segments: string[];
}

/** A backslash separates only in drive and UNC paths: elsewhere it is a legal part of a name. */
function parse(path: string): ParsedPath {
  const windows = /^([a-z]:([\\/]|$)|[\\/]{2}[^\\/])/i.test(path);
  const segments: string[] = [];
  for (const part of path.split(windows ? /[\\/]/ : '/')) {
    if (part === '..') segments.pop();
    else if (part && part !== '.') segments.push(part);
  }
  return { windows, segments };
}

function startsWith(path: ParsedPath, prefix: ParsedPath): boolean {
  const comparable = (segment = ''): string => (path.windows ? segment.toLowerCase() : segment);
  return (
    path.windows === prefix.windows &&
    prefix.segments.every((part, index) => comparable(part) === comparable(path.segments[index]))
  );
}

/** Turns a path as a connection reports it into ours. The longest match of whole segments wins. */
export function pathMapper(mappings: readonly PathMapping[]): (reported: string) => string {
  const rules = mappings
    .map(({ from, to }) => ({ from: parse(from), to }))
    .sort((a, b) => b.from.segments.length - a.from.segments.length);

  return (reported) => {
    const path = parse(reported);
    const rule = rules.find(({ from }) => startsWith(path, from));
    const local = rule
      ? join(rule.to, path.segments.slice(rule.from.segments.length).join(sep))
      : normalize(reported);
    return local.length > 1 && local.endsWith(sep) ? local.slice(0, -1) : local;
  };
}

/** A path relative to a reported folder, with `/` between its segments. */
export function relativePathIn(reportedFolder: string, relativePath: string): string {
  return parse(reportedFolder).windows ? relativePath.replaceAll('\\', '/') : relativePath;
}
