import { basename, extname, join } from 'node:path';
import type { PageOfTitles } from '../../db/ids.js';
import type { Events } from '../../events.js';
import type { Catalogue } from '../../library/catalogue.js';
import { trailerFile } from '../../library/library-file.js';
import type { MediaRepository } from '../../library/media.js';
import { toTrailer } from '../../library/views.js';
import { Problem } from '../../problem.js';
import { runTool } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import type { WorkFolder } from '../work-folder.js';
import { detailsOf } from './inspection.js';
import { inPlaceOf, type Placer } from './place.js';
import type { RecycleBin } from './recycle-bin.js';
import { nameFault, renameFile } from './rename.js';
import type { FileRepository } from './repository.js';
import type { FaultyFile, FileDetails, Trim } from './schemas.js';

interface Parts {
  events: Events;
  tools: Tools;
  media: MediaRepository;
  catalogue: Catalogue;
  files: FileRepository;
  placer: Placer;
  recycleBin: RecycleBin;
  workFolder: WorkFolder;
}

/** What a user can do with one file. Each is named by its id, never by a path. */
export class FileActions {
  constructor(private readonly parts: Parts) {}

  async details(id: number): Promise<FileDetails> {
    const { media, trailer } = await this.parts.media.withTrailer(id);
    return detailsOf(this.parts.tools.program('ffprobe'), await trailerFile(media, trailer));
  }

  async faulty(page: PageOfTitles): Promise<{ items: FaultyFile[]; total: number }> {
    const { trailers, total } = await this.parts.files.faulty(page);
    const titles = await this.parts.catalogue.summaries(trailers.map(({ mediaId }) => mediaId));
    const items = trailers.flatMap((trailer) => {
      const media = titles.find(({ id }) => id === trailer.mediaId);
      return media ? { trailer: toTrailer(trailer), media } : [];
    });
    return { items, total };
  }

  async rename(id: number, name: string): Promise<void> {
    const file = await this.parts.media.withTrailer(id);
    const fault = nameFault(name, file.trailer.path);
    if (fault) throw new Problem('invalid', fault, { field: 'name' });
    if (name === basename(file.trailer.path)) return;

    // A name that the user chose no longer follows the film's.
    await this.parts.files.move(file.trailer, await renameFile(file, name), null);
    await this.parts.events.emit('files:changed', {
      mediaId: file.media.id,
      how: { change: 'renamed', detail: `${file.trailer.path} is now ${name}.` },
    });
    await this.announce(file.media.id);
  }

  /** Copies the streams, so the start moves back to the key frame before it. */
  async trim(id: number, { start, end }: Trim): Promise<void> {
    const { tools, placer, recycleBin, workFolder } = this.parts;
    const { media, trailer } = await this.parts.media.withTrailer(id);
    const source = await trailerFile(media, trailer);
    const { duration: whole } = await detailsOf(tools.program('ffprobe'), source);
    if (start > whole - 1 || end > whole + 1) {
      throw new Problem('invalid', `The video is only ${Math.round(whole)} s long.`, {
        field: 'end',
      });
    }

    await workFolder.lend(async (folder) => {
      const file = join(folder, `trimmed${extname(source)}`);
      const cut = ['-ss', String(start), '-to', String(end), '-i', `file:${source}`];
      const copy = ['-map', '0', '-dn', '-c', 'copy', '-movflags', '+faststart', file];
      const result = await runTool(tools.program('ffmpeg'), ['-v', 'error', ...cut, ...copy], {
        timeout: 600_000,
      });
      const { duration = 0 } = result.ok ? await detailsOf(tools.program('ffprobe'), file) : {};
      if (duration < Math.min(end, whole) - start - 1) {
        throw new Problem('conflict', 'ffmpeg could not trim this file, so it was left as it is.');
      }
      await placer.place({
        file,
        ...inPlaceOf(media.folder, { ...trailer, duration }),
        makeRoom: () => recycleBin.add(media, trailer, 'You trimmed it.'),
      });
    });
    await this.parts.events.emit('files:changed', {
      mediaId: media.id,
      how: { change: 'trimmed', detail: `${trailer.path}, from ${start} s to ${end} s.` },
    });
    await this.announce(media.id);
  }

  /** A monitored title wants its trailer again at once, unless it is also unmonitored. */
  async remove(id: number, unmonitor: boolean): Promise<void> {
    const { media, trailer } = await this.parts.media.withTrailer(id);
    await this.parts.recycleBin.add(media, trailer, 'You deleted it.');
    if (unmonitor) await this.parts.media.monitor(media.id, false);
    await this.announce(media.id);
  }

  private announce(id: number): Promise<void> {
    return this.parts.events.emit('media:changed', { ids: [id] });
  }
}
