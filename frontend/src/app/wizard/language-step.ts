import { ChangeDetectionStrategy, Component, inject, linkedSignal } from '@angular/core';
import { Api } from '../api/api';
import type { Profile } from '../api/types';
import { liveQuery } from '../live/live-query';
import { LanguageList } from '../settings/profile/language-list';
import { browserStorage } from '../ui/browser-storage';
import { LoadState } from '../ui/load-state';
import { languagesFor } from './browser-languages';
import { StepActions } from './step-actions';

/** What a new server's profile has, before anyone has chosen. */
const UNCHOSEN = 'en,original,any';
const CHOSEN = 'teasarr.languages-chosen';

@Component({
  selector: 'app-language-step',
  imports: [LanguageList, LoadState, StepActions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <p class="muted">
      The most wanted first: the next is tried when a title has no trailer in it. Without “Any
      language”, a title with no video in these gets none.
    </p>
    @if (languages(); as list) {
      <app-language-list [languages]="list" (changed)="languages.set($event)" />
    } @else {
      <app-load-state [query]="profiles" />
    }
    <app-step-actions [save]="save" />
  `,
})
export class LanguageStep {
  private readonly api = inject(Api);
  private readonly storage = browserStorage('sessionStorage');

  protected readonly profiles = liveQuery({ load: () => this.api.get<Profile[]>('profiles') });
  protected readonly languages = linkedSignal({
    source: () => this.profiles.value()?.[0]?.languages,
    computation: (saved, last?: { value: string[] | undefined }): string[] | undefined => {
      const isUnchosen = saved?.join() === UNCHOSEN && !this.storage.getItem(CHOSEN);
      return last?.value ?? (isUnchosen ? languagesFor(navigator.languages) : saved);
    },
  });

  protected readonly save = async (): Promise<void> => {
    const [profile] = this.profiles.value() ?? [];
    if (!profile) return;
    await this.api.patch(`profiles/${profile.id}`, { languages: this.languages() });
    this.storage.setItem(CHOSEN, 'true');
  };
}
