import { serversIgnoring } from '../naming/folder-contents.js';
import { exampleDestination, EXAMPLES } from './examples.js';
import type { ProfileSettings } from './schemas.js';
import { splitFolder, whoCollides } from './trailer-folder.js';

/** What is allowed, but may not do what the user expects. */
export function profileWarnings(profile: ProfileSettings): string[] {
  const { root } = splitFolder(profile.trailerFolder);
  const warnings = root === null ? unreadNames(profile) : separateFolder(profile, root);
  const wantsNothing =
    !profile.seasonTrailers && Object.values(profile.counts).every((count) => count === 0);
  return wantsNothing ? [...warnings, 'This profile asks for no videos at all.'] : warnings;
}

function unreadNames(profile: ProfileSettings): string[] {
  return (['movie', 'series'] as const).flatMap((kind) => {
    const { path } = exampleDestination(profile, kind);
    const servers = serversIgnoring(kind, path, EXAMPLES[kind].videoStem ?? null);
    if (servers.length === 0) return [];
    const list = new Intl.ListFormat('en-GB').format(servers);
    const owner = kind === 'movie' ? 'a film' : 'a series';
    return `${list} may not read a name like “${path}” as the trailer of ${owner}.`;
  });
}

function separateFolder(profile: ProfileSettings, root: string): string[] {
  const names = { Films: profile.movieFileName, Series: profile.seriesFileName };
  const collisions = Object.entries(names).flatMap(([titles, name]) => {
    const who = whoCollides(`${profile.trailerFolder}/${name}`);
    if (who === undefined || who === 'all') return [];
    const which = who === 'namesakes' ? 'of the same name' : 'without that id';
    return `${titles} ${which} would get the same path, and be told apart only by a number. Use {title} ({year}).`;
  });
  return [
    `Media servers look for a title’s trailers in its own folder, not in ${root}.`,
    ...collisions,
  ];
}
