import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { MediaDetail } from '../api/types';
import { Icon } from '../ui/icon';

@Component({
  selector: 'app-title-facts',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2>About</h2>
    @if (media().overview; as overview) {
      <p>{{ overview }}</p>
    }
    <dl class="stack">
      @for (fact of facts(); track fact.name) {
        <div>
          <dt class="muted small">{{ fact.name }}</dt>
          <dd>{{ fact.value }}</dd>
        </div>
      }
    </dl>
    @if (links().length > 0) {
      <p class="row">
        @for (link of links(); track $index) {
          <a class="badge" target="_blank" rel="noreferrer" [href]="link.url"
            >{{ link.name }}<app-icon name="external"
          /></a>
        }
      </p>
    }
  `,
  styles: `
    .row {
      gap: var(--space-2);
    }
    a {
      --tone: var(--text);
      --icon-size: 1em;
      padding-block: var(--space-1);
      &:not(:hover) {
        text-decoration: none;
      }
    }
  `,
})
export class TitleFacts {
  readonly media = input.required<MediaDetail>();

  protected readonly facts = computed(() => {
    const { kind, title, originalTitle, studio, folder, connections } = this.media();
    return [
      { name: 'Original title', value: originalTitle !== title && originalTitle },
      { name: kind === 'movie' ? 'Studio' : 'Network', value: studio },
      { name: 'Folder', value: folder },
      { name: 'Connection', value: connections.map(({ name }) => name).join(', ') },
    ].filter(({ value }) => value);
  });

  protected readonly links = computed(() => {
    const { kind, tmdbId, imdbId, tvdbId, connections } = this.media();
    const tmdbKind = kind === 'movie' ? 'movie' : 'tv';
    return [
      { name: 'TMDB', url: tmdbId && `https://www.themoviedb.org/${tmdbKind}/${tmdbId}` },
      { name: 'IMDb', url: imdbId && `https://www.imdb.com/title/${encodeURIComponent(imdbId)}/` },
      { name: 'TheTVDB', url: tvdbId && `https://thetvdb.com/dereferrer/${kind}/${tvdbId}` },
      ...connections.map(({ name, pageUrl }) => ({ name, url: pageUrl })),
    ].filter(({ url }) => url);
  });
}
