import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { Icon } from '../../ui/icon';
import { ChosenColumns, COLUMNS } from './columns';

@Component({
  selector: 'app-column-menu',
  imports: [Icon, MatButton, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton="tonal" type="button" [matMenuTriggerFor]="menu">
      <app-icon name="columns" />Columns
    </button>
    <mat-menu #menu>
      @for (column of columns; track column) {
        <button
          mat-menu-item
          type="button"
          role="menuitemcheckbox"
          [attr.aria-checked]="chosen.all().includes(column)"
          (click)="chosen.toggle(column); $event.stopPropagation()"
        >
          <app-icon name="check" />{{ column.label }}
        </button>
      }
    </mat-menu>
  `,
  styles: `
    [aria-checked] app-icon {
      margin-right: var(--space-3);
      color: var(--accent);
    }
    [aria-checked='false'] app-icon {
      visibility: hidden;
    }
  `,
})
export class ColumnMenu {
  protected readonly chosen = inject(ChosenColumns);
  protected readonly columns = COLUMNS;
}
