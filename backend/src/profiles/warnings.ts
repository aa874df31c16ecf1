import { serversIgnoring } from '../naming/folder-contents.js';
import { renderFileName } from './file-name.js';
import type { ProfileSettings } from './schemas.js';

const EXAMPLE = { title: 'Title', year: 2020, videoStem: 'Title.2020.1080p', extension: 'mp4' };

/** A name that media servers would not read is allowed, but the user should know. */
export function profileWarnings(profile: ProfileSettings): string[] {
  const templates = [
    ['movie', profile.movieFileName, 'a film'],
    ['series', profile.seriesFileName, 'a series'],
  ] as const;
  return templates.flatMap(([kind, template, owner]) => {
    const name = renderFileName(template, EXAMPLE);
    const servers = serversIgnoring(kind, name, EXAMPLE.videoStem);
    if (servers.length === 0) return [];
    const list = new Intl.ListFormat('en-GB').format(servers);
    return `${list} may not read a name like “${name}” as the trailer of ${owner}.`;
  });
}
