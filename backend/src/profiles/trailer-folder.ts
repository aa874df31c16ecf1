import { isAbsolute, parse, resolve, sep } from 'node:path';
import { safeText } from '../files/safe-name.js';
import { folderName } from './file-name.js';
import { fill, pathFault, placeholdersIn, type NameValues } from './placeholders.js';

export const MEDIA_FOLDER = '{media_folder}';
const SEPARATOR = sep === '/' ? /\/+/ : /[/\\]+/;

/** `root` null is the title's folder. `path` lies below it, divided by "/". */
export interface Destination {
  root: string | null;
  path: string;
}

/** The fixed start of a profile's folder, and the parts that are filled in for each title. */
export function splitFolder(template: string): { root: string | null; parts: string[] } {
  const drive = parse(template).root;
  const parts = template.slice(drive.length).split(SEPARATOR).filter(Boolean);
  if (!isAbsolute(template)) return { root: null, parts: parts.slice(1) };
  const firstFilled = parts.findIndex((part) => /[{}]/.test(part));
  const fixed = parts.splice(0, firstFilled < 0 ? parts.length : firstFilled);
  return { root: resolve(drive, ...fixed), parts };
}

export function folderFault(template: string): string | undefined {
  if (template === '') return undefined;
  const written = template.split(SEPARATOR);
  const { root, parts } = splitFolder(template);
  if (root === null ? written[0] !== MEDIA_FOLDER : root === parse(root).root) {
    return `Start with the full path of a folder, such as /trailers/{title} ({year}), or with ${MEDIA_FOLDER}.`;
  }
  if (written.includes('..') || /\p{Cc}/u.test(template))
    return 'The folder cannot hold “..” or a control character.';
  if (
    parts.some((part) => part.includes(MEDIA_FOLDER) && (root === null || part !== MEDIA_FOLDER))
  ) {
    return `${MEDIA_FOLDER} must stand alone between slashes, and cannot lie within itself.`;
  }
  return parts
    .filter((part) => part !== MEDIA_FOLDER)
    .map(pathFault)
    .find(Boolean);
}

/** Puts a title's file, whose name `nameWith` makes, in the profile's folder. */
export function inFolder(
  template: string,
  titleValues: NameValues,
  nameWith: (values: NameValues) => string,
): Destination {
  const { root, parts } = splitFolder(template);
  const { videoStem } = titleValues;
  // Another disk may not accept a name that the film's own does.
  const values =
    root === null ? titleValues : { ...titleValues, videoStem: videoStem && safeText(videoStem) };
  const folders = parts.flatMap((part) =>
    part === MEDIA_FOLDER
      ? values.folder.split(SEPARATOR).filter(Boolean).map(safeText)
      : fill(part, values),
  );
  return { root, path: [...folders.map(folderName), nameWith(values)].join('/') };
}

const OWN_TO_A_TITLE = [
  'media_folder',
  'folder_name',
  'media_filename',
  'title_slug',
  'youtube_id',
];
const NAMES = ['title', 'clean_title'];
const IDS = ['imdb_id', 'tmdb_id', 'tvdb_id', 'txdb_id'];

/** Which titles would get the same path from a template in a folder that they all share. */
export function whoCollides(template: string): 'all' | 'namesakes' | 'unidentified' | undefined {
  const used = placeholdersIn(template);
  const uses = (names: string[]) => names.some((name) => used.includes(name));
  if (uses(OWN_TO_A_TITLE)) return undefined;
  if (uses(NAMES)) return uses(['year', ...IDS]) ? undefined : 'namesakes';
  return uses(IDS) ? 'unidentified' : 'all';
}
