import { FormControl } from '@angular/forms';
import type { FilterGroup, FilterRule } from '../api/types';

const NO_FILTER: FilterGroup = { match: 'all', rules: [] };

export function isGroup(part: FilterGroup | FilterRule): part is FilterGroup {
  return 'rules' in part;
}

export function rulesIn({ rules }: FilterGroup): FilterRule[] {
  return rules.flatMap((part) => (isGroup(part) ? rulesIn(part) : part));
}

/** A rule that waits for its value holds empty text. */
export function isComplete(filter: FilterGroup): boolean {
  return rulesIn(filter).every(({ value }) => value !== '');
}

export function filterControl(filter = NO_FILTER): FormControl<FilterGroup> {
  return new FormControl(filter, {
    nonNullable: true,
    validators: ({ value }) =>
      isComplete(value) ? null : { message: 'Give each rule a value, or remove it.' },
  });
}
