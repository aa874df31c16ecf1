const VIDEO_EXTENSION =
  /\.(3gp|asf|avi|divx|f4v|flv|img|iso|m2ts|m2v|m4v|mk3d|mkv|mov|mp4|mpe?g|mts|og[mv]|rm|rmvb|strm|ts|vob|webm|wmv|wtv|xvid)$/i;

/** What NAS systems, desktops and media servers leave in a share. */
const LITTER = new Set([
  '#recycle',
  '#snapshot',
  '$recycle.bin',
  '@eadir',
  '@recently-snapshot',
  '@recycle',
  '@sharebin',
  '@tmp',
  '@transcode',
  '@__thumb',
  '__macosx',
  'desktop.ini',
  'lost+found',
  'network trash folder',
  'plex versions',
  'recycler',
  'system volume information',
  'temporary items',
  'thumbs.db',
]);

const EXTRAS_FOLDER =
  /^(trailers?|teasers|extras?|featurettes|behind ?the ?scenes|deleted ?scenes|interviews|scenes|shorts|clips|others?|samples?|bonus( disc| features)?|special features|backdrops|theme music)$/i;

const SEASON_WORD =
  'season|series|staffel|saison|temporada|stagione|seizoen|sezon|säsong|sæson|sesong|kausi|сезон|シーズン|시즌';
const SEASON_FOLDERS = [
  new RegExp(`^(?:${SEASON_WORD})[ ._-]*(\\d{1,4})(?![\\p{L}\\d])`, 'iu'),
  new RegExp(`^(\\d{1,2})(?:st|nd|rd|th|[ªº])?[ ._-]*(?:${SEASON_WORD})$`, 'iu'),
  /^s(\d{1,4})(?:$|[ ._-])/i,
  /^第\s*(\d{1,2})\s*[季期]$/,
];

const EPISODE_MARKS = [
  /(?<![a-z\d])s\d{1,4}[ ._-]?e\d{1,4}/i,
  /(?<![a-z\d])\d{1,2}x\d{2,3}(?![a-z\d])/i,
  /(?<![a-z\d])(?:e|ep[ ._]?|(?:episode|folge|episodio|aflevering)[ ._]?)\d{1,4}(?![a-z\d])/i,
  /(?<!\d)(?:19|20)\d\d[ ._-](?:0[1-9]|1[0-2])[ ._-][0-3]\d(?!\d)/,
];

export function isVideoFile(name: string): boolean {
  return VIDEO_EXTENSION.test(name);
}

/** A name that starts with several dots is a title, as in "...And Then". */
export function isLitter(name: string): boolean {
  return /^\.(?!\.\.)|\.trickplay$/i.test(name) || LITTER.has(name.toLowerCase());
}

/** A folder of videos that are not the film or its episodes. The trailers folder is one. */
export function isExtrasFolder(name: string): boolean {
  return EXTRAS_FOLDER.test(name.replace(/[._-]/g, ' ').trim());
}

/** The media servers read only the plural. */
export function isTrailersFolder(name: string): boolean {
  return name.toLowerCase() === 'trailers';
}

/** The season that a folder holds; specials are season 0. */
export function seasonOfFolder(name: string): number | null {
  const clean = name.normalize('NFC').trim();
  if (/^specials$/i.test(clean)) return 0;
  const digits = SEASON_FOLDERS.map((pattern) => pattern.exec(clean)?.[1]).find(Boolean);
  return digits === undefined ? null : Number(digits);
}

/** A video whose name holds an episode number or an air date. */
export function isEpisodeFile(name: string): boolean {
  return isVideoFile(name) && EPISODE_MARKS.some((mark) => mark.test(name));
}

/** A file's name without its folders and its extension. */
export function stemOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1).replace(/(?<=.)\.[a-z\d]{1,5}$/i, '');
}
