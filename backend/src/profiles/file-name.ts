import { fitName } from '../files/safe-name.js';
import { fill, pathFault, type NameValues } from './placeholders.js';

const EXTENSION = /\.(\{ext\}|mp4|mkv|webm)$/i;
/** What marks a file as a trailer must stay at the very end, behind any number or cut. */
const ENDING = /([-._ ]trailer)?\.\w+$/i;

export function templateFault(template: string): string | undefined {
  return (
    pathFault(template) ?? (EXTENSION.test(template) ? undefined : 'The name must end in .{ext}.')
  );
}

/** A relative path. Its extension is the container's, even if the template spells out another. */
export function renderFileName(template: string, values: NameValues): string {
  const parts = template
    .replace(EXTENSION, '.{ext}')
    .split('/')
    .map((part) => fill(part, values));
  const name = numbered(parts.pop() ?? '', 1);
  return [...parts.map(folderName), name].join('/');
}

export function folderName(text: string): string {
  // Windows drops a final dot or space, which could leave the name of a device.
  return fitName(text.replace(/(?<![. ])[. ]+$/, ''));
}

/** A name that fits, with a number from the second copy on. */
export function numbered(name: string, copy: number): string {
  const ending = ENDING.exec(name)?.[0] ?? '';
  return fitName(name.slice(0, name.length - ending.length), (copy > 1 ? ` ${copy}` : '') + ending);
}
