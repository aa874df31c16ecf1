import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatFormField, MatLabel } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { MatOption, MatSelect } from '@angular/material/select';
import { ACTORS, CHANGES } from './changes';
import { HistoryList } from './history-list';

@Component({
  selector: 'app-history-page',
  imports: [HistoryList, MatFormField, MatInput, MatLabel, MatOption, MatSelect],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page narrow' },
  template: `
    <h1>History</h1>
    <div class="row">
      <mat-form-field subscriptSizing="dynamic">
        <mat-label>Title</mat-label>
        <input #words matInput type="search" maxlength="200" (input)="narrow('q', words.value)" />
      </mat-form-field>
      @for (menu of menus; track menu.name) {
        <mat-form-field subscriptSizing="dynamic">
          <mat-label>{{ menu.label }}</mat-label>
          <mat-select (valueChange)="narrow(menu.name, $event)">
            <mat-option>Any</mat-option>
            @for (option of menu.options; track option[0]) {
              <mat-option [value]="option[0]">{{ option[1] }}</mat-option>
            }
          </mat-select>
        </mat-form-field>
      }
    </div>
    <app-history-list [filter]="filter()" />
  `,
  styles: `
    mat-form-field {
      flex: 1 1 12rem;
    }
  `,
})
export class HistoryPage {
  protected readonly filter = signal({});
  protected readonly menus = [
    { name: 'change', label: 'Change', options: Object.entries(CHANGES) },
    { name: 'actor', label: 'Made by', options: Object.entries(ACTORS) },
  ];

  protected narrow(name: string, value: string | undefined): void {
    this.filter.update((filter) => ({ ...filter, [name]: value || undefined }));
  }
}
