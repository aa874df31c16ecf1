import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { Api } from '../api/api';
import { ConnectionFields } from '../settings/connections/connection-fields';
import { ConnectionForm } from '../settings/connections/connection-form';
import { checkInPlace } from '../ui/check-in-place';
import { FORM_PARTS, OUTLINED_FIELDS } from '../ui/form-parts';
import { Meter } from '../ui/meter';
import { Submission } from '../ui/submission';
import { UnsavedChanges } from '../ui/unsaved-changes';
import { Guide } from './guide';

/** Saves a connection that answers. Whether its folders can be seen is left to the next step. */
@Component({
  selector: 'app-new-connection',
  imports: [ConnectionFields, FORM_PARTS, Meter],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" [formGroup]="form.group" (ngSubmit)="connect()">
      <app-connection-fields [form]="form" />
      @if (submission.busy()) {
        <app-meter label="Testing the connection" />
      }
      @if (submission.error() ?? (form.group.controls.type.errors | fault); as error) {
        <app-notice tone="danger">{{ error }}</app-notice>
      }
      <div class="row">
        @if (guide.connections().length > 0) {
          <button matButton type="button" (click)="done.emit()">Cancel</button>
        }
        <button matButton="filled" disabledInteractive [disabled]="submission.busy()">
          Connect
        </button>
      </div>
    </form>
  `,
  styles: `
    .row {
      justify-content: end;
    }
  `,
})
export class NewConnection {
  private readonly api = inject(Api);

  readonly done = output();

  protected readonly guide = inject(Guide);
  protected readonly form = new ConnectionForm();
  protected readonly submission = new Submission(this.form.group);

  constructor() {
    checkInPlace('connection', this.form.group, () => this.form.value());
    new UnsavedChanges(this.form.group);
  }

  protected connect(): Promise<void> {
    return this.submission.run(async () => {
      // A mistyped address is no reason to hold downloads.
      await this.form.test(this.api);
      await this.guide.holdDownloads();
      const added = await this.form.save(this.api, true);
      this.done.emit();
      this.guide.state.patch((state) =>
        state.connections.some(({ id }) => id === added.id)
          ? state
          : { ...state, connections: [...state.connections, added] },
      );
    });
  }
}
