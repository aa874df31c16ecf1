import type { TitleName } from '../../naming/title-name.js';

/** One folder, as the layout rules see it. */
export interface FolderView {
  /** Null for the root, which is never a title's own folder. */
  name: string | null;
  files: string[];
  folders: string[];
}

export interface FoundTitle {
  /** What its folder and file names say, the most telling first. */
  names: [TitleName, ...TitleName[]];
  /** Its NFO files, the most telling first. */
  nfoFiles: string[];
  videoFile?: string;
  sharesFolder: boolean;
}

/** What a folder turns out to hold. */
export interface Layout {
  titles: FoundTitle[];
  /** The sub-folders that may hold further titles. */
  descend: string[];
}

const ACCESSORY_FOLDER =
  /^(subs?|subtitles|extrafanart|extrathumbs|artwork|metadata|proof|screens)$/i;

/** A folder of subtitles or pictures. */
export function isAccessoryFolder(name: string): boolean {
  return ACCESSORY_FOLDER.test(name);
}

/** Those of the wanted names that exist, as the disk spells them. */
export function existing(files: string[], wanted: string[]): string[] {
  return wanted.flatMap(
    (name) =>
      files.find(
        (file) => file.length === name.length && file.toLowerCase() === name.toLowerCase(),
      ) ?? [],
  );
}
