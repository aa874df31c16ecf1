import { ChangeDetectionStrategy, Component, output } from '@angular/core';
import { Icon } from '../ui/icon';
import { Modal } from '../ui/modal';

const SECTIONS: { heading: string; rows: [does: string, ...keys: string[]][] }[] = [
  {
    heading: 'Anywhere',
    rows: [
      ['Search', '/', 'Ctrl K', '⌘ K'],
      ['Show these keys', '?'],
      ['Close a dialog', 'Esc'],
    ],
  },
  {
    heading: 'A title',
    rows: [
      ['Previous title', '←'],
      ['Next title', '→'],
    ],
  },
  {
    heading: 'Movies and Series',
    rows: [
      ['Move', '←', '↑', '↓', '→'],
      ['Open', 'Enter'],
      ['Select', 'Space'],
      ['Select up to here', 'Shift Space'],
      ['Select all', 'Ctrl A'],
      ['Stop selecting', 'Esc'],
    ],
  },
  {
    heading: 'Review',
    rows: [
      ['Choose a video', '↑', '↓'],
      ['Accept', 'A'],
      ['Reject', 'R'],
      ['Undo the last rejection', 'U'],
      ['Skip', 'S'],
      ['Preview', 'P'],
    ],
  },
];

@Component({
  selector: 'app-keys-sheet',
  imports: [Icon, Modal],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dialog #dialog="appModal" appModal aria-labelledby="keys-heading" (closed)="closed.emit()">
      <div class="row spread top">
        <h2 id="keys-heading">Keyboard shortcuts</h2>
        <button class="icon-button" type="button" aria-label="Close" (click)="dialog.close()">
          <app-icon name="cancel" />
        </button>
      </div>
      <div class="sections" tabindex="0" role="group" aria-labelledby="keys-heading">
        @for (section of sections; track section.heading) {
          <section>
            <h3 class="eyebrow">{{ section.heading }}</h3>
            <dl>
              @for (row of section.rows; track row[0]) {
                <div>
                  <dt>{{ row[0] }}</dt>
                  <dd>
                    @for (key of row.slice(1); track key) {
                      <kbd>{{ key }}</kbd>
                    }
                  </dd>
                </div>
              }
            </dl>
          </section>
        }
      </div>
    </dialog>
  `,
  styles: `
    dialog {
      --width: 48rem;
    }
    .top {
      padding: var(--space-3) var(--space-3) var(--space-3) var(--space-5);
      border-bottom: 1px solid var(--line);
    }
    .sections {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
      gap: var(--space-5) var(--space-6);
      padding: var(--space-5);
      overflow-y: auto;
      outline-offset: -2px;
    }
    dl div {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: var(--space-3);
      margin-top: var(--space-2);
    }
    dd {
      display: flex;
      gap: var(--space-1);
    }
  `,
})
export class KeysSheet {
  readonly closed = output();
  protected readonly sections = SECTIONS;
}
