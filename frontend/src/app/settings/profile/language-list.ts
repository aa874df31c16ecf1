import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { Icon } from '../../ui/icon';
import { languageChoices, languageName } from '../../ui/languages';

/** Languages in order of preference, to be moved, removed and added to. */
@Component({
  selector: 'app-language-list',
  imports: [Icon, MatButton, MatIconButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <ol class="list" aria-label="Languages">
      @for (code of languages(); track code) {
        @let name = languageName(code);
        <li>
          <span class="muted" aria-hidden="true">{{ $index + 1 }}</span>
          <b>{{ name }}</b>
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="$first"
            [attr.aria-label]="'Move ' + name + ' up'"
            (click)="move($index, -1)"
          >
            <app-icon name="up" />
          </button>
          <button
            matIconButton
            type="button"
            disabledInteractive
            [disabled]="$last"
            [attr.aria-label]="'Move ' + name + ' down'"
            (click)="move($index, 1)"
          >
            <app-icon name="down" />
          </button>
          <button
            matIconButton
            type="button"
            [disabled]="$count === 1"
            [attr.aria-label]="'Remove ' + name"
            (click)="remove(code)"
          >
            <app-icon name="cancel" />
          </button>
        </li>
      }
    </ol>
    <div class="filters">
      <select #picker class="control" aria-label="Another language">
        <option value="">Another language…</option>
        @for (code of unused(); track code) {
          <option [value]="code">{{ languageName(code) }}</option>
        }</select
      ><button matButton="tonal" type="button" (click)="add(picker)">Add</button>
    </div>
  `,
  styles: `
    ol,
    .filters {
      max-width: 28rem;
    }
    ol {
      margin: 0;
      padding: 0;
    }
    .filters > select {
      flex-basis: 9rem;
    }
    li {
      --icon-size: 1.5rem;
      display: flex;
      align-items: center;
      padding: 2px var(--space-1) 2px var(--space-4);
    }
    b {
      flex: 1;
      margin-left: var(--space-3);
      font-weight: 600;
    }
  `,
})
export class LanguageList {
  private readonly choices = languageChoices();

  readonly languages = input.required<string[]>();
  readonly changed = output<string[]>();

  protected readonly languageName = languageName;
  protected readonly unused = computed(() =>
    this.choices.filter((code) => !this.languages().includes(code)),
  );

  /** Ahead of "any", behind which it would count for nothing. */
  protected add(picker: HTMLSelectElement): void {
    if (!picker.value) return picker.focus();
    const languages = [...this.languages()];
    const any = languages.indexOf('any');
    languages.splice(any < 0 ? languages.length : any, 0, picker.value);
    picker.value = '';
    this.changed.emit(languages);
  }

  protected move(index: number, step: number): void {
    const languages = [...this.languages()];
    if (!languages[index + step]) return;
    languages.splice(index + step, 0, ...languages.splice(index, 1));
    this.changed.emit(languages);
  }

  protected remove(code: string): void {
    this.changed.emit(this.languages().filter((other) => other !== code));
  }
}
