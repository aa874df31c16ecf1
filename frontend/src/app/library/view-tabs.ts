import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  input,
  output,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Api } from '../api/api';
import type { MediaKind, View } from '../api/types';
import { liveQuery } from '../live/live-query';
import { withItem, withoutItem } from '../live/patches';
import { Icon } from '../ui/icon';
import { Toasts } from '../ui/toasts';

/** The saved views of a library page. */
@Component({
  selector: 'app-view-tabs',
  imports: [Icon, MatButton, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav class="tabs" aria-label="Views">
      @for (tab of tabs(); track tab.id) {
        <a
          queryParamsHandling="merge"
          [routerLink]="[]"
          [queryParams]="{ view: tab.id }"
          [attr.aria-current]="tab.id === chosenId() ? 'page' : null"
          >{{ tab.name }}</a
        >
      }
    </nav>
    @if (chosen(); as view) {
      <button matButton type="button" aria-label="Edit view" (click)="edit(view)">
        <app-icon name="edit" /><span>Edit view</span>
      </button>
    }
    <button matButton type="button" aria-label="New view" (click)="edit()">
      <app-icon name="filter" /><span>New view</span>
    </button>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      margin-top: calc(-1 * var(--space-2));
    }
    nav {
      flex: 1;
    }
    @media (width < 36rem) {
      button {
        min-width: 0;
      }
      span {
        display: none;
      }
    }
  `,
})
export class ViewTabs {
  private readonly api = inject(Api);
  private readonly injector = inject(Injector);
  private readonly toasts = inject(Toasts);
  private readonly all = liveQuery({
    load: () => this.api.get<View[]>('views'),
    patchOn: { view: (all, { view }) => withItem(all, view), 'view-removed': withoutItem },
  });

  readonly kind = input.required<MediaKind>();
  readonly chosenId = input<number>();
  readonly choose = output<number | null>();

  private readonly views = computed(() =>
    (this.all.value() ?? []).filter(({ kind }) => (kind ?? this.kind()) === this.kind()),
  );
  protected readonly tabs = computed(() => [{ id: undefined, name: 'All' }, ...this.views()]);
  protected readonly chosen = computed(() => this.views().find(({ id }) => id === this.chosenId()));

  protected edit(view?: View): Promise<void> {
    return this.toasts.report(this.openEditor(view));
  }

  private async openEditor(view?: View): Promise<void> {
    // Forms and dialogs weigh more than the library page itself.
    const { editView } = await import('./view-dialog');
    const outcome = await editView(this.injector, { kind: this.kind(), view });
    if (!outcome) return;
    this.all.refresh();
    if (outcome === 'deleted') this.choose.emit(null);
    else if (!view) this.choose.emit(outcome.id);
  }
}
