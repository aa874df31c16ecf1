import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import type { FilterField, FilterGroup, FilterRule } from '../api/types';
import { Icon } from '../ui/icon';
import { isGroup } from './filter-control';
import { ruleFor } from './rule';
import { RuleRow } from './rule-row';

/** Any deeper, and a rule no longer fits on a phone. */
const DEEPEST = 2;

@Component({
  selector: 'app-rule-group',
  imports: [Icon, MatButton, MatIconButton, RuleRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', role: 'group', '[attr.aria-label]': 'depth() ? "Group" : "Filter"' },
  template: `
    @if (group().rules.length > 0) {
      <select #match class="control" aria-label="Match" (change)="setMatch(match.value)">
        <option value="all" [selected]="group().match === 'all'">All of these (AND)</option>
        <option value="any" [selected]="group().match === 'any'">Any of these (OR)</option>
      </select>
    }
    @for (part of group().rules; track $index) {
      <div class="part">
        @if (isGroup(part)) {
          <app-rule-group
            [group]="part"
            [fields]="fields()"
            [depth]="depth() + 1"
            (groupChange)="replace($index, $event.rules.length > 0 ? [$event] : [])"
          />
        } @else {
          <app-rule-row
            [rule]="part"
            [fields]="fields()"
            (ruleChange)="replace($index, [$event])"
          />
          <button
            matIconButton
            type="button"
            aria-label="Remove rule"
            (click)="replace($index, [])"
          >
            <app-icon name="cancel" />
          </button>
        }
      </div>
    }
    <div class="row">
      <button matButton type="button" (click)="addRule()"><app-icon name="add" />Add rule</button>
      @if (depth() < deepest) {
        <button matButton type="button" (click)="addGroup()">
          <app-icon name="add" />Add group
        </button>
      }
    </div>
  `,
  styles: `
    :host {
      gap: var(--space-2);
    }
    select {
      justify-self: start;
      max-width: 100%;
      font-weight: 600;
    }
    .row {
      gap: 0;
    }
    .part {
      --icon-size: 1.5rem;
      display: flex;
      align-items: start;
      gap: var(--space-1);
      > :first-child {
        flex: 1;
        min-width: 0;
      }
    }
    app-rule-group {
      padding: var(--space-2) 0 var(--space-1) var(--space-3);
      border-left: 3px solid var(--accent);
      border-radius: 0 var(--radius) var(--radius) 0;
      background: color-mix(in srgb, var(--raised) 45%, transparent);
    }
    .row app-icon {
      --icon-size: 1.3em;
    }
  `,
})
export class RuleGroup {
  readonly group = input.required<FilterGroup>();
  readonly fields = input.required<FilterField[]>();
  readonly depth = input(0);
  readonly groupChange = output<FilterGroup>();

  protected readonly isGroup = isGroup;
  protected readonly deepest = DEEPEST;

  protected setMatch(match: string): void {
    this.groupChange.emit({ ...this.group(), match: match === 'any' ? 'any' : 'all' });
  }

  protected addRule(): void {
    this.replace(this.group().rules.length, this.firstRule());
  }

  /** Of the other sort, as a group of the same sort would change nothing. */
  protected addGroup(): void {
    const { match, rules } = this.group();
    this.replace(rules.length, [
      { match: match === 'all' ? 'any' : 'all', rules: this.firstRule() },
    ]);
  }

  protected replace(index: number, parts: FilterGroup['rules']): void {
    const rules = [...this.group().rules];
    rules.splice(index, 1, ...parts);
    this.groupChange.emit({ ...this.group(), rules });
  }

  private firstRule(): FilterRule[] {
    return this.fields()
      .slice(0, 1)
      .map((field) => ruleFor(field));
  }
}
