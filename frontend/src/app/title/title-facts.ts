import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { MediaDetail } from '../api/types';

@Component({
  selector: 'app-title-facts',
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
        @for (link of links(); track link.name) {
          <a [href]="link.url" target="_blank" rel="noreferrer">{{ link.name }}</a>
        }
      </p>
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
    const { kind, tmdbId, imdbId, tvdbId } = this.media();
    const tmdbKind = kind === 'movie' ? 'movie' : 'tv';
    return [
      { name: 'TMDB', url: tmdbId && `https://www.themoviedb.org/${tmdbKind}/${tmdbId}` },
      { name: 'IMDb', url: imdbId && `https://www.imdb.com/title/${encodeURIComponent(imdbId)}/` },
      { name: 'TheTVDB', url: tvdbId && `https://thetvdb.com/dereferrer/${kind}/${tvdbId}` },
    ].filter(({ url }) => url);
  });
}
