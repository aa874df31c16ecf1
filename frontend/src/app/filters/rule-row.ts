import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { FilterField, FilterRule } from '../api/types';
import { ruleFor, valueInput, withOperator } from './rule';

@Component({
  selector: 'app-rule-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'Rule' },
  template: `
    <select #name class="control" aria-label="Field" (change)="setField(name.value)">
      @for (each of fields(); track each.field) {
        <option [value]="each.field" [selected]="each === field()">{{ each.label }}</option>
      }
    </select>
    @if (field(); as field) {
      <select
        #test
        class="control"
        aria-label="Condition"
        (change)="ruleChange.emit(withOperator(rule(), field, test.value))"
      >
        @for (each of field.operators; track each) {
          <option [value]="each.operator" [selected]="each.operator === rule().operator">
            {{ each.label }}
          </option>
        }
      </select>
      @if (valueInput(field, rule().operator); as type) {
        <input
          #box
          class="control"
          aria-label="Value"
          placeholder="Value"
          [attr.inputmode]="type === 'number' ? 'decimal' : null"
          [type]="type === 'date' ? 'date' : 'text'"
          [value]="rule().value ?? ''"
          (input)="setValue(box.value)"
        />
      }
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: var(--space-2);
      // Where a rule takes several lines, this sets it off from the next.
      @media (width < 40rem) {
        padding-bottom: var(--space-2);
      }
    }
    .control {
      flex: 1 1 7rem;
      width: 0;
    }
  `,
})
export class RuleRow {
  readonly rule = input.required<FilterRule>();
  readonly fields = input.required<FilterField[]>();
  readonly ruleChange = output<FilterRule>();

  protected readonly valueInput = valueInput;
  protected readonly withOperator = withOperator;
  protected readonly field = computed(() => this.named(this.rule().field));

  protected setField(name: string): void {
    const field = this.named(name);
    if (field) this.ruleChange.emit(ruleFor(field));
  }

  /** As typed: the server reads numbers from text, and rewriting it would move the caret. */
  protected setValue(value: string): void {
    this.ruleChange.emit({ ...this.rule(), value });
  }

  private named(name: string): FilterField | undefined {
    return this.fields().find(({ field }) => field === name);
  }
}
