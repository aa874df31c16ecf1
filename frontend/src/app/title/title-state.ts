import { inject } from '@angular/core';
import { Api } from '../api/api';
import type { Query } from '../api/query';
import type { Job, MediaDetail, Standing } from '../api/types';
import { Live } from '../live/live';
import { liveQuery } from '../live/live-query';
import { downloadArgs, isActive } from '../queue/download-job';

/** One title, kept current, and what can be done to it. Create it in an injection context. */
export class TitleState {
  private readonly api = inject(Api);

  readonly media: Query<MediaDetail>;
  readonly standings: Query<Standing[]>;

  constructor(private readonly id: () => number) {
    this.media = liveQuery({
      key: id,
      load: (key) => this.api.get<MediaDetail>(`media/${key}`),
      refreshOn: ['library'],
    });
    this.standings = liveQuery({
      key: id,
      load: (key) => this.api.get<Standing[]>(`media/${key}/downloads`),
      refreshOn: ['library', 'jobs-queued', 'system'],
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

  /** A URL pins that video to the title. */
  async download(url?: string): Promise<void> {
    await this.api.post(`media/${this.id()}/downloads`, { url });
    this.refresh();
  }

  async unpin(): Promise<void> {
    await this.api.delete(`media/${this.id()}/pin`);
    this.refresh();
  }

  private show(fresh: MediaDetail): void {
    this.media.patch((media) => (media.id === fresh.id ? fresh : media));
    this.refresh();
  }

  private refresh(): void {
    this.media.refresh();
    this.standings.refresh();
  }

  private follow(job: Job): void {
    const args = downloadArgs(job);
    if (args?.mediaId !== this.id()) return;
    const before = this.standings.value()?.find(({ profileId }) => profileId === args.profileId);
    this.standings.patch((standings) =>
      standings.map((standing) =>
        standing.profileId === args.profileId
          ? { ...standing, job: isActive(job) ? job : null }
          : standing,
      ),
    );
    if (before?.job?.status !== job.status) this.refresh();
  }
}
