import { fitName, safeText } from '../files/safe-name.js';

export interface NameValues {
  title: string;
  /** 0 when unknown. */
  year: number;
  /** The film's file name without its extension, if it has a file. */
  videoStem: string | undefined;
  extension: string;
}

const PLACEHOLDERS: Record<string, (values: NameValues) => string> = {
  title: ({ title }) => safeText(title),
  year: ({ year }) => (year ? String(year) : ''),
  // Unchanged, because Emby and Kodi want it to the letter, and the disk has already accepted it.
  media_filename: ({ videoStem, title, year }) =>
    videoStem ?? safeText(year ? `${title} (${year})` : title),
  ext: ({ extension }) => extension,
};

const PLACEHOLDER = /\{([^{}]*)\}/g;
/** What marks a file as a trailer must stay at the very end, behind any number or cut. */
const ENDING = /([-._ ]trailer)?\.\w+$/i;

export function templateFault(template: string): string | undefined {
  const unknown = [...template.matchAll(PLACEHOLDER)].find(
    ([, name = '']) => !Object.hasOwn(PLACEHOLDERS, name),
  );
  const literal = template.replace(PLACEHOLDER, 'x');
  if (unknown) {
    const known = Object.keys(PLACEHOLDERS).map((name) => `{${name}}`);
    return `${unknown[0]} is not a placeholder. Use ${known.join(', ')}.`;
  }
  if (!/\.(\{ext\}|mp4)$/.test(template)) return 'The name must end in .{ext}.';
  if (/[<>:"\\|?*{}\p{Cc}]/u.test(literal))
    return 'A name cannot hold any of < > : " \\ | ? * { }.';
  if (literal.split('/').some((part) => part.trim() === '' || part.startsWith('.'))) {
    return 'The name must stay inside the title’s folder, and no part may start with a dot.';
  }
  return undefined;
}

/** The path within the title's folder. */
export function renderFileName(template: string, values: NameValues): string {
  const parts = template
    .split('/')
    .map((part) => (values.year ? part : part.replace(/ ?[([]\{year\}[)\]]/, '')))
    .map((part) =>
      part.replace(PLACEHOLDER, (_, name: string) => PLACEHOLDERS[name]?.(values) ?? ''),
    );
  const name = numbered(parts.pop() ?? '', 1);
  return [...parts.map((folder) => fitName(folder)), name].join('/');
}

/** A name that fits, with a number from the second copy on. */
export function numbered(name: string, copy: number): string {
  const ending = ENDING.exec(name)?.[0] ?? '';
  return fitName(name.slice(0, name.length - ending.length), (copy > 1 ? ` ${copy}` : '') + ending);
}
