import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { isWithin } from '../files/paths.js';
import { parseVideoLink } from '../picking/video-link.js';
import { splitFolder } from '../profiles/trailer-folder.js';
import { tally } from './report.js';
import type { Row } from './rows.js';
import type { Run } from './run.js';

/** Records each file and its owner. The scan that follows says whether it is still there. */
export async function importTrailers({ db, from, report, ids, ledger }: Run): Promise<void> {
  const folders = new Map(from.media.map((row) => [row.id, row.folder_path]));
  const roots = from.trailerprofile.flatMap((row) => splitFolder(row.custom_folder).root ?? []);
  let unseen = 0;
  for (const row of from.download.filter(({ file_exists, path }) => file_exists && path)) {
    const mediaId = ids.media.get(row.media_id);
    const folder = folders.get(row.media_id);
    if (!mediaId || !folder) {
      report.notCarried.push(`Trailer ${row.path}: its title was not imported. The file stays.`);
      continue;
    }
    if (!existsSync(row.path)) unseen++;
    const key = `trailer ${mediaId} ${row.path}`;
    tally(report, 'trailers', !ledger[key]);
    if (ledger[key]) continue;
    ledger[key] = mediaId;

    const place = isWithin(folder, row.path)
      ? { path: relative(folder, row.path).replaceAll(sep, '/') }
      : {
          path: row.path,
          root: roots.find((root) => isWithin(root, row.path)) ?? dirname(row.path),
        };
    const facts = { ...factsOf(row), profileId: ids.profiles.get(row.profile_id) ?? null };
    await db
      .insertInto('trailers')
      .values({ mediaId, ...place, ...facts })
      .onConflict((conflict) =>
        conflict
          .columns(['mediaId', 'path'])
          .doUpdateSet(facts)
          .where('trailers.profileId', 'is', null),
      )
      .execute();
  }
  if (unseen > 0) {
    report.notes.push(
      `Trailers that are not visible from here: ${unseen}. Mount the library at the paths that Trailarr had.`,
    );
  }
}

function factsOf(row: Row<'download'>) {
  const videoUrl = row.youtube_id === 'unknown0000' ? null : urlOf(row.youtube_id);
  const codec = (name: string) => (['', 'N/A'].includes(name) ? null : name);
  return {
    // A file that Trailarr only found is the user's own, and is treated so here too.
    origin: videoUrl ? ('downloaded' as const) : ('found' as const),
    ...{
      videoUrl,
      size: Math.round(row.size),
      addedAt: row.added_at,
      duration: row.duration || null,
    },
    ...{ videoCodec: codec(row.video_format), audioCodec: codec(row.audio_format) },
  };
}

/** Trailarr has one video for a title, whichever profile downloads it. */
export async function importChosenVideos({ db, from, report, ids, ledger }: Run): Promise<void> {
  const profiles = from.trailerprofile.filter((row) => !row.always_search);
  const profileIds = profiles.flatMap(({ id }) => ids.profiles.get(id) ?? []);
  for (const { id, title, youtube_trailer_id: video } of from.media) {
    const mediaId = ids.media.get(id);
    if (!mediaId || !video || !from.typedVideos.has(`${id} ${video}`)) continue;
    const pinnedUrl = urlOf(video);
    if (!pinnedUrl || profileIds.length === 0) {
      const why = pinnedUrl ? 'no profile would use it' : 'it is no video id or link';
      report.notCarried.push(`The video that you chose for “${title}”: ${why}.`);
      continue;
    }
    const key = `video ${mediaId} ${pinnedUrl}`;
    tally(report, 'pins', !ledger[key]);
    if (ledger[key]) continue;
    ledger[key] = mediaId;
    await db
      .insertInto('attempts')
      .values(
        profileIds.map((profileId) => ({
          mediaId,
          profileId,
          kind: 'trailer' as const,
          season: 0,
          pinnedUrl,
        })),
      )
      .onConflict((conflict) =>
        conflict.doUpdateSet({ pinnedUrl }).where('attempts.pinnedUrl', 'is', null),
      )
      .execute();
  }
}

function urlOf(video: string): string | null {
  const link = video.includes('/') ? video : `https://www.youtube.com/watch?v=${video}`;
  return parseVideoLink(link)?.url ?? null;
}
