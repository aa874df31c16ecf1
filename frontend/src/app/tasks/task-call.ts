import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Task } from '../api/types';

/** What a task of the user's own runs. No request may change that: it would choose the code. */
@Component({
  selector: 'app-task-call',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <details>
      <summary>What it runs</summary>
      <dl class="stack tight">
        @for (fact of facts(); track fact.label) {
          <div>
            <dt class="muted small">{{ fact.label }}</dt>
            <dd>
              <code>{{ fact.value }}</code>
            </dd>
          </div>
        }
      </dl>
      <p class="muted small">
        To change these, run <code>teasarr tasks add --id {{ task().id }}</code> on the server.
      </p>
    </details>
  `,
  styles: `
    dl {
      margin-block: var(--space-3);
    }
    code {
      overflow-wrap: anywhere;
    }
  `,
})
export class TaskCall {
  readonly task = input.required<Task>();

  protected readonly facts = computed(() => {
    const { module, args, executor } = this.task();
    const given = (args as { $positional?: unknown[] } | null)?.$positional ?? args;
    return [
      { label: 'Module', value: module?.module },
      { label: 'Function', value: module?.export },
      { label: 'Arguments', value: given == null ? 'none' : JSON.stringify(given) },
      { label: 'Executor', value: executor },
    ];
  });
}
