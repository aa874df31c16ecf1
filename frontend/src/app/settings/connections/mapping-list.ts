import { Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { FORM_PARTS } from '../../ui/form-parts';
import { Icon } from '../../ui/icon';
import type { ConnectionForm } from './connection-form';

/** A connection's path mappings. Not OnPush: a form's faults are no signals. */
@Component({
  selector: 'app-mapping-list',
  imports: [FORM_PARTS, Icon, MatIconButton],
  host: { class: 'stack' },
  template: `
    @let mappings = form().group.controls.pathMappings;
    <div>
      <header class="row spread">
        <h3>Path mappings</h3>
        <button matButton type="button" (click)="form().addMapping()">
          <app-icon name="add" />Add mapping
        </button>
      </header>
      <p class="muted small">
        Only needed if {{ form().type.label }} and Teasarr see the same folder at different paths.
      </p>
    </div>
    @for (mapping of mappings.controls; track mapping) {
      <div class="mapping" [formGroup]="mapping">
        <mat-form-field>
          <mat-label>In {{ form().type.label }}</mat-label>
          <input matInput formControlName="from" autocapitalize="none" spellcheck="false" />
          <mat-error>{{ mapping.controls.from.errors | fault }}</mat-error>
        </mat-form-field>
        <mat-form-field>
          <mat-label>In Teasarr</mat-label>
          <input matInput formControlName="to" autocapitalize="none" spellcheck="false" />
          <mat-error>{{ mapping.controls.to.errors | fault }}</mat-error>
        </mat-form-field>
        <button
          matIconButton
          type="button"
          aria-label="Remove mapping"
          (click)="form().removeMapping($index)"
        >
          <app-icon name="delete" />
        </button>
      </div>
    }
    @if (mappings.errors; as errors) {
      <app-notice tone="danger">{{ errors | fault }}</app-notice>
    }
  `,
  styles: `
    h3 {
      color: var(--text);
    }
    .mapping {
      display: grid;
      grid-template-columns: 1fr 1fr auto;
      align-items: start;
      gap: var(--space-3) var(--space-2);
      button {
        margin-top: var(--space-2);
      }
      @media (width < 30rem) {
        grid-template-columns: 1fr auto;
        button {
          grid-area: 1 / 2;
        }
      }
    }
  `,
})
export class MappingList {
  readonly form = input.required<ConnectionForm>();
}
