import type { Settings } from '../config/settings.js';
import { pageUrlOf } from '../connections/arr/page.js';
import type { ConnectionRepository } from '../connections/repository.js';
import type { Events } from '../events.js';
import { Problem } from '../problem.js';
import type { Catalogue } from './catalogue.js';
import { trailerFile } from './library-file.js';
import type { MediaRepository } from './media.js';
import type { Scanner } from './scan.js';
import type { MediaDetail } from './schemas.js';
import { toDetail } from './views.js';

interface Parts {
  media: MediaRepository;
  catalogue: Catalogue;
  connections: ConnectionRepository;
  scanner: Scanner;
  events: Events;
  settings: Settings;
}

/** What a user can see of one title, and do with it. */
export class Titles {
  constructor(private readonly parts: Parts) {}

  async detail(id: number): Promise<MediaDetail> {
    const media = await this.parts.media.get(id);
    const [summary] = await this.parts.catalogue.summaries([id]);
    if (!summary) throw new Problem('not-found', `Title ${id} has just been removed.`);
    const connections = (await this.parts.connections.list()).flatMap((connection) => {
      const { id, name } = connection;
      const source = media.sources.find(({ connectionId }) => connectionId === id);
      return source ? { id, name, pageUrl: pageUrlOf(connection, source.entry) } : [];
    });
    return toDetail(summary, media, connections, this.parts.settings.current.tmdbApiKey !== '');
  }

  async monitor(id: number, monitored: boolean): Promise<MediaDetail> {
    await this.parts.media.monitor(id, monitored);
    await this.parts.events.emit('media:changed', { ids: [id] });
    return this.detail(id);
  }

  async rescan(id: number): Promise<MediaDetail> {
    await this.parts.scanner.titles([id]);
    return this.detail(id);
  }

  async trailerFile(trailerId: number): Promise<string> {
    const { media, trailer } = await this.parts.media.withTrailer(trailerId);
    return trailerFile(media, trailer);
  }
}
