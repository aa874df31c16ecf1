import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { requireRoom } from '../../files/room.js';
import { MEGABYTE } from '../../files/size.js';
import { stemOf } from '../../naming/video-files.js';
import type { Delivery } from '../../picking/picker.js';
import type { Prepared } from '../convert/converter.js';
import { IMPROVEMENTS } from '../improvement.js';
import { replacementIn, type Situation } from '../obstacle.js';
import { isMainTrailer } from '../slot.js';
import { destinationOf } from './destination.js';
import type { Placer } from './place.js';
import type { PlacementRepository } from './placements.js';
import type { RecycleBin } from './recycle-bin.js';

interface Parts {
  settings: Settings;
  placer: Placer;
  placements: PlacementRepository;
  recycleBin: RecycleBin;
}

/** One long video must not hold back the ordinary ones. */
const MOST_EXPECTED_BYTES = 200 * MEGABYTE;

/** A download's dealings with the library: is there room, is the file there already, put it there. */
export class Shelver {
  /** The latest file's size. Without it, a nearly full disk would have every video fetched in vain. */
  private expectedBytes = 0;

  constructor(private readonly parts: Parts) {}

  /** Finding this out first spares the site a download that could not be kept. */
  async requireRoom(situation: Situation, workFolder: string): Promise<void> {
    const { minFreeSpaceMb } = this.parts.settings.current;
    await this.parts.placer.requireRoom(
      destinationOf(situation).root ?? situation.media.folder,
      this.expectedBytes,
    );
    await requireRoom(workFolder, 0, minFreeSpaceMb);
  }

  /** A file under the profile's own name is its trailer, even if no media server would say so. */
  async adoptExisting(situation: Situation): Promise<boolean> {
    const { media, slot } = situation;
    const { root, path: relative } = destinationOf(situation);
    const path = root ? join(root, relative) : relative;
    const known = media.trailers.find((each) => each.path === path);
    const isSpokenFor = known && (known.profileId !== null || situation.takesUnowned);
    if (!isMainTrailer(slot) || path === media.videoFile || isSpokenFor) return false;
    const file = await stat(join(root ?? media.folder, relative)).catch(() => undefined);
    if (!file?.isFile()) return false;
    const facts = { size: file.size, addedAt: Math.round(file.mtimeMs) };
    await this.parts.placements.record({
      ...slot,
      ...facts,
      root,
      path,
      origin: known?.origin ?? 'found',
    });
    return true;
  }

  /** Returns the file's path. A file that it replaces stays until the new one is on the disk. */
  async place(
    situation: Situation,
    { result, choice }: Delivery<Prepared>,
    signal: AbortSignal,
  ): Promise<string> {
    const { media, slot } = situation;
    const { duration, width, height, videoCodec, audioCodec } = result.probe;
    const { root, path } = destinationOf(situation, { ...choice, probe: result.probe });
    const stem = media.kind === 'movie' && media.videoFile ? stemOf(media.videoFile) : null;
    const old = replacementIn(situation);
    const reason = old?.improvement ? IMPROVEMENTS[old.improvement] : 'You chose another video.';
    this.expectedBytes = Math.min((await stat(result.file)).size, MOST_EXPECTED_BYTES);
    return this.parts.placer.place({
      ...{ file: result.file, folder: root ?? media.folder, path, signal },
      trailer: {
        ...{ ...slot, root, origin: 'downloaded', addedAt: Date.now() },
        ...{ duration, width, height, videoCodec, audioCodec },
        ...{ videoUrl: choice.url, videoTitle: choice.title, languageRank: choice.languageRank },
        // The user's own choice is never judged a fallback.
        language: choice.source === 'pin' ? null : choice.spoken,
        namedAfter: stem && isMainTrailer(slot) && basename(path).startsWith(stem) ? stem : null,
      },
      makeRoom: old && (() => this.parts.recycleBin.add(media, old.file, reason)),
    });
  }
}
