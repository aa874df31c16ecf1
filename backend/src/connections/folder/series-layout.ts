import { foldText } from '../../naming/fold.js';
import { hasYearOrId, parseTitleName, type TitleName } from '../../naming/title-name.js';
import {
  isEpisodeFile,
  isExtrasFolder,
  isTrailersFolder,
  isVideoFile,
  seasonOfFolder,
} from '../../naming/video-files.js';
import { roleInSeries } from '../../naming/video-role.js';
import { isGroupingName } from './grouping-names.js';
import { existing, isAccessoryFolder, type FolderView, type Layout } from './layout.js';

const SEASON_MARK = /(?<![a-z\d])(?:s\d\d|(?:season|staffel|saison|temporada)[ ._-]?\d)/i;

/**
 * Decides whether a folder is one series' own or holds the folders of several. Loose episodes
 * among other series make no title: no media server would read a trailer for them.
 */
export function seriesLayout(folder: FolderView): Layout {
  const descend = folder.folders.filter(
    (child) => !isTrailersFolder(child) && !isAccessoryFolder(child) && !seasonOfFolder(child),
  );
  if (folder.name === null) return { titles: [], descend };

  const name = parseTitleName(folder.name);
  const nfoFiles = existing(folder.files, ['tvshow.nfo']);
  if (nfoFiles.length === 0 && !isOwnFolder(folder, name, descend)) return { titles: [], descend };
  return { titles: [{ names: [name], nfoFiles, sharesFolder: false }], descend: [] };
}

function isOwnFolder(folder: FolderView, name: TitleName, children: string[]): boolean {
  if (folder.folders.some((child) => isSeasonOf(name, child))) return true;

  const others = children.filter((child) => !isExtrasFolder(child));
  if (others.some((child) => hasYearOrId(parseTitleName(child)))) return false;
  if (hasYearOrId(name)) return true;

  const videos = folder.files.filter(
    (file) => isVideoFile(file) && roleInSeries(file, [name.title]) === 'main',
  );
  if (isExtrasFolder(name.title) || isGroupingName(name.title)) {
    return videos.some((file) => isEpisodeFile(file) && hasTitle(name, file));
  }
  return videos.length > 0 || others.some((child) => /^(?:dis[ck]|dvd)?[ ._-]?0?1$/i.test(child));
}

/** "Season 1", or a download's folder such as "Title.S01.1080p" or "Title.S01E02". */
function isSeasonOf(series: TitleName, child: string): boolean {
  const season = seasonOfFolder(child);
  if (season !== null) return season > 0 || !isGroupingName(series.title);
  return SEASON_MARK.test(child) && hasTitle(series, child);
}

function hasTitle(series: TitleName, name: string): boolean {
  return foldText(parseTitleName(name).title) === foldText(series.title);
}
