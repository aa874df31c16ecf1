import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Api } from '../api/api';
import type { Connection, PathMapping } from '../api/types';
import { liveQuery } from '../live/live-query';
import { ConnectionForm } from '../settings/connections/connection-form';
import { LibraryPicker } from '../settings/connections/library-picker';
import { MappingList } from '../settings/connections/mapping-list';
import { TestResult } from '../settings/connections/test-result';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Meter } from '../ui/meter';
import { Submission } from '../ui/submission';
import { UnsavedChanges } from '../ui/unsaved-changes';
import { Guide } from './guide';

/** One connection's folders, and the mappings that make them visible. */
@Component({
  selector: 'app-path-check',
  imports: [FORM_PARTS, LibraryPicker, MappingList, Meter, TestResult],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
    <form class="stack" [formGroup]="form().group" (ngSubmit)="save()">
      <h2>{{ connection().name }}</h2>
      @if (submission().error() ?? tested.error(); as error) {
        <app-notice tone="danger">{{ error }}</app-notice>
      }
      @if (tested.value(); as result) {
        <app-test-result [result]="result" (accepted)="useMappings($event)" />
        @if (result.libraries.length > 1) {
          <app-library-picker [form]="form()" [libraries]="result.libraries" />
        }
      } @else if (!tested.error()) {
        <app-meter label="Checking its folders" />
      }
      @if (
        connection().type !== 'folder' && (hasFault() || form().group.controls.pathMappings.length)
      ) {
        <app-mapping-list [form]="form()" />
      }
      @if (hasFault() || form().group.dirty) {
        <div>
          <button matButton="outlined" disabledInteractive [disabled]="submission().busy()">
            Check again
          </button>
        </div>
      }
    </form>
  `,
})
export class PathCheck {
  private readonly api = inject(Api);
  private readonly guide = inject(Guide);

  readonly connection = input.required<Connection>();

  /** Made once, so that news of a sync does not wipe what is being typed. */
  protected readonly form = computed(() => new ConnectionForm(untracked(this.connection)));
  protected readonly submission = computed(() => new Submission(this.form().group));
  /** Follows all connections, since one's mapping can lead to a suggestion for another. */
  protected readonly tested = liveQuery({
    load: () => new ConnectionForm(this.connection()).test(this.api),
  });

  readonly hasFault = computed(() =>
    Boolean(this.tested.error() ?? this.tested.value()?.folders.some(({ problem }) => problem)),
  );

  constructor() {
    const group = () => this.form().group;
    new UnsavedChanges({
      get dirty() {
        return group().dirty;
      },
      markAsPristine: () => group().markAsPristine(),
    });
    effect(() => {
      this.guide.connections();
      untracked(() => this.tested.refresh());
    });
  }

  /** Saves what has been changed, if anything. False if it was refused. */
  async settle(): Promise<boolean> {
    if (this.form().group.dirty) await this.save();
    return !this.form().group.dirty;
  }

  protected useMappings(mappings: PathMapping[]): Promise<void> {
    this.form().useMappings(mappings);
    return this.save();
  }

  /** Also when nothing was changed: a mount may have been mended, which only a sync will notice. */
  protected save(): Promise<void> {
    return this.submission().run(async () => {
      await this.form().save(this.api, true);
      this.guide.state.refresh();
    });
  }
}
