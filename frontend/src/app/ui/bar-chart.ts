import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Tone } from './tone';

export interface Series {
  name: string;
  tone: Tone;
}

export interface Bar {
  label: string;
  /** One for each series, from the bottom up. */
  values: number[];
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Stacked bars of counts. A screen reader gets the same figures as a table. */
@Component({
  selector: 'app-bar-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="row small muted" aria-hidden="true">
      <strong>{{ label() }}</strong>
      @for (each of series(); track each.name) {
        <span [attr.data-tone]="each.tone"><i></i>{{ each.name }}</span>
      }
    </div>
    <div class="plot small muted" aria-hidden="true">
      <div class="scale">
        <span>{{ top().toLocaleString() }}</span><span>0</span>
      </div>
      <svg [attr.viewBox]="'0 0 ' + bars().length + ' 1'" preserveAspectRatio="none">
        @for (column of columns(); track $index; let x = $index) {
          <g>
            <title>{{ column.summary }}</title>
            <rect class="track" [attr.x]="x + 0.12" width="0.76" height="1" />
            @for (part of column.parts; track $index) {
              <rect
                [attr.data-tone]="part.tone"
                [attr.x]="x + 0.12"
                [attr.y]="part.y"
                width="0.76"
                [attr.height]="part.height"
              />
            }
          </g>
        }
      </svg>
      <div class="ends">
        <span>{{ bars().at(0)?.label }}</span><span>{{ bars().at(-1)?.label }}</span>
      </div>
    </div>
    <div class="visually-hidden">
      <table>
        <caption>
          {{
            label()
          }}
        </caption>
        <tr>
          <td></td>
          @for (each of series(); track each.name) {
            <th scope="col">{{ each.name }}</th>
          }
        </tr>
        @for (bar of bars(); track $index) {
          <tr>
            <th scope="row">{{ bar.label }}</th>
            @for (value of bar.values; track $index) {
              <td>{{ value }}</td>
            }
          </tr>
        }
      </table>
    </div>
  `,
  styles: `
    :host {
      position: relative;
      display: grid;
      gap: var(--space-3);
    }
    strong {
      margin-right: auto;
      font-size: var(--text-m);
      font-weight: 600;
    }
    i {
      display: inline-block;
      width: 0.7em;
      height: 0.7em;
      margin-right: 0.4em;
      border-radius: 2px;
      background: var(--tone);
    }
    .plot {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      gap: var(--space-1) var(--space-2);
    }
    .scale,
    .ends {
      display: flex;
      justify-content: space-between;
    }
    .scale {
      flex-direction: column;
      line-height: 1;
      text-align: right;
    }
    .ends {
      grid-column: 2;
    }
    svg {
      width: 100%;
      height: 5.5rem;
    }
    rect {
      fill: var(--tone);
    }
    .track {
      fill: var(--raised);
      opacity: 0.45;
    }
    g:hover .track {
      opacity: 1;
    }
  `,
})
export class BarChart {
  readonly label = input.required<string>();
  readonly series = input.required<Series[]>();
  readonly bars = input.required<Bar[]>();

  protected readonly top = computed(() =>
    Math.max(1, ...this.bars().map(({ values }) => sum(values))),
  );
  protected readonly columns = computed(() =>
    this.bars().map(({ label, values }) => {
      const counts = this.series().map(({ name }, at) => `${name} ${values[at] ?? 0}`);
      return {
        summary: `${label}: ${counts.join(', ')}`,
        parts: this.series().map(({ tone }, at) => ({
          tone,
          y: 1 - sum(values.slice(0, at + 1)) / this.top(),
          height: (values[at] ?? 0) / this.top(),
        })),
      };
    }),
  );
}
