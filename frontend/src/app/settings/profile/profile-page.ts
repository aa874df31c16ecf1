import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Api } from '../../api/api';
import type { Profile } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { LoadState } from '../../ui/load-state';
import { ProfileEditor } from './profile-editor';

@Component({
  selector: 'app-profile-page',
  imports: [LoadState, ProfileEditor],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (profiles.value(); as all) {
      @for (profile of all; track profile.id) {
        <app-profile-editor [profile]="profile" (saved)="show($event)" />
      }
    } @else {
      <app-load-state [query]="profiles" />
    }
  `,
})
export class ProfilePage {
  private readonly api = inject(Api);

  protected readonly profiles = liveQuery({ load: () => this.api.get<Profile[]>('profiles') });

  protected show(saved: Profile): void {
    this.profiles.patch((all) => all.map((profile) => (profile.id === saved.id ? saved : profile)));
  }
}
