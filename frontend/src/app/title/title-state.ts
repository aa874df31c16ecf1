import { inject } from '@angular/core';
import { Api } from '../api/api';
import { isActive } from '../api/job';
import type { Query } from '../api/query';
import type { BlockedVideo, Job, MediaDetail, Standing } from '../api/types';
import { sameSlot, type Slot, slotOf } from '../candidates/slot';
import { Verdicts } from '../candidates/verdicts';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { profilesQuery } from '../live/queries';
import { downloadArgs } from '../queue/download-job';

/** One title, kept current, and what can be done to it. Create it in an injection context. */
export class TitleState {
  private readonly api = inject(Api);
  private readonly verdicts = inject(Verdicts);
  /** A trim takes the file away for a moment, so nothing is read until it has ended. */
  private trimming: Promise<unknown> = Promise.resolve();

  readonly media: Query<MediaDetail>;
  readonly standings: Query<Standing[]>;
  readonly blocks: Query<BlockedVideo[]>;
  readonly profiles = profilesQuery();

  constructor(private readonly id: () => number) {
    this.media = liveQuery({
      key: id,
      load: (key) => this.read<MediaDetail>(`media/${key}`),
      refreshOn: ['library', 'recycle-bin'],
    });
    this.standings = liveQuery({
      key: id,
      load: (key) => this.read<Standing[]>(`media/${key}/standings`),
      refreshOn: ['library', 'jobs-queued', 'system'],
    });
    this.blocks = liveQuery({
      key: id,
      load: (key) => this.api.get<BlockedVideo[]>(`media/${key}/blocks`),
      refreshOn: ['recycle-bin'],
    });

    const live = inject(Live);
    live.on('job', ({ job }) => this.follow(job));
    live.on('media', ({ items }) => {
      const summary = items.find((item) => item.id === id());
      if (!summary) return;
      this.media.patch((media) => ({ ...media, ...summary }));
      this.refresh();
    });
  }

  async monitor(monitored: boolean): Promise<void> {
    this.show(await this.api.patch<MediaDetail>(`media/${this.id()}`, { monitored }));
  }

  async scan(): Promise<void> {
    this.show(await this.api.post<MediaDetail>(`media/${this.id()}/scan`));
  }

  download(slot?: Slot): Promise<void> {
    return this.after(this.api.post(`media/${this.id()}/downloads`, slot ? slotOf(slot) : {}));
  }

  downloadWith(profileId: number): Promise<void> {
    return this.after(this.api.post(`media/${this.id()}/downloads`, { profileId }));
  }

  pin(slot: Slot, url: string): Promise<void> {
    return this.after(this.verdicts.accept(this.id(), slot, url));
  }

  unpin(slot: Slot): Promise<void> {
    return this.after(this.api.delete(`media/${this.id()}/pin`, { ...slotOf(slot) }));
  }

  block(url: string): Promise<void> {
    return this.after(this.verdicts.reject(this.id(), url));
  }

  unblock(url: string): Promise<void> {
    return this.after(this.verdicts.unblock(this.id(), url));
  }

  /** Recycles the file, blocks its video and fetches the next. */
  markWrong(trailerId: number): Promise<void> {
    return this.after(this.api.post(`trailers/${trailerId}/wrong`));
  }

  renameFile(trailerId: number, name: string): Promise<void> {
    return this.after(this.api.post(`trailers/${trailerId}/rename`, { name }));
  }

  trimFile(trailerId: number, part: { start: number; end: number }): Promise<void> {
    const trim = this.api.post(`trailers/${trailerId}/trim`, part);
    this.trimming = Promise.allSettled([this.trimming, trim]);
    return this.after(trim);
  }

  deleteFile(trailerId: number, unmonitor: boolean): Promise<void> {
    return this.after(this.api.delete(`trailers/${trailerId}`, { unmonitor }));
  }

  search(slot: Slot, query: string): Promise<void> {
    return this.after(this.api.post(`media/${this.id()}/search`, { ...slotOf(slot), query }));
  }

  /** One line, as `teasarr pick` reads it. */
  async caseLine(slot: Slot): Promise<string> {
    return JSON.stringify(await this.api.get(`media/${this.id()}/case`, { ...slotOf(slot) }));
  }

  private async read<T>(path: string): Promise<T> {
    await this.trimming;
    return this.api.get<T>(path);
  }

  private async after(change: Promise<unknown>): Promise<void> {
    await change;
    this.refresh();
  }

  private show(fresh: MediaDetail): void {
    this.media.patch((media) => (media.id === fresh.id ? fresh : media));
    this.refresh();
  }

  private refresh(): void {
    this.media.refresh();
    this.standings.refresh();
    this.blocks.refresh();
  }

  private follow(job: Job): void {
    const args = downloadArgs(job);
    if (args?.mediaId !== this.id()) return;
    const before = this.standings.value()?.find((standing) => sameSlot(standing, args));
    this.standings.patch((standings) =>
      standings.map((standing) =>
        sameSlot(standing, args) ? { ...standing, job: isActive(job) ? job : null } : standing,
      ),
    );
    if (before?.job?.status !== job.status) this.refresh();
  }
}
