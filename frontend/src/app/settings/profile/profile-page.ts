import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../../api/api';
import type { Preset, Profile, ProfileSettings } from '../../api/types';
import { Live } from '../../live/live';
import { liveQuery } from '../../live/live-query';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { ProfileEditor } from './profile-editor';
import { ProfileForm } from './profile-form';

@Component({
  selector: 'app-profile-page',
  imports: [Icon, LoadState, MatButton, MatIconButton, ProfileEditor, RouterLink],
  providers: [ProfileForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (profile.value(); as shown) {
      <header>
        <a matIconButton routerLink="/settings/profiles" aria-label="All profiles">
          <app-icon name="left" />
        </a>
        <h2>{{ id() === 'new' ? 'New profile' : shown.name }}</h2>
      </header>
      <app-profile-editor [profile]="shown" />
    } @else {
      <app-load-state [query]="profile">
        <a matButton routerLink="/settings/profiles">All profiles</a>
      </app-load-state>
    }
  `,
  styles: `
    header {
      --icon-size: 1.5rem;
      display: flex;
      align-items: center;
      gap: var(--space-2);
    }
  `,
})
export class ProfilePage {
  private readonly api = inject(Api);

  /** A number, or `new`. */
  readonly id = input.required<string>();
  readonly preset = input<unknown>();

  protected readonly profile = liveQuery<ProfileSettings, string>({
    key: this.id,
    load: (id) =>
      id === 'new'
        ? this.fromPreset()
        : this.api.get<Profile>(`profiles/${encodeURIComponent(id)}`),
  });

  constructor() {
    inject(Live).on('profile', ({ profile }) => {
      if (String(profile.id) === this.id()) this.profile.patch(() => profile);
    });
  }

  private async fromPreset(): Promise<ProfileSettings> {
    const presets = await this.api.get<Preset[]>('profiles/presets');
    const preset = presets.find(({ name }) => name === (this.preset() ?? name));
    if (!preset) throw new Error('There is no such preset. Choose one from the list of profiles.');
    return preset.settings;
  }
}
