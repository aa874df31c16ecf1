import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** The centred card of the pages that come before sign-in. */
@Component({
  selector: 'app-auth-frame',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <main class="card stack">
      <header class="stack tight">
        <img src="favicon.svg" alt="" width="56" height="56" />
        <h1>{{ heading() }}</h1>
        <p class="muted">{{ lead() }}</p>
      </header>
      <ng-content />
    </main>
  `,
  styles: `
    :host {
      display: grid;
      place-items: center;
      min-height: 100dvh;
      padding: var(--space-4);
      background:
        radial-gradient(
          60rem 32rem at 50% -6rem,
          color-mix(in srgb, var(--accent) 20%, transparent),
          transparent
        ),
        radial-gradient(
          50rem 30rem at 90% 110%,
          color-mix(in srgb, var(--info) 12%, transparent),
          transparent
        );
    }
    main {
      width: min(100%, 27rem);
      padding: clamp(var(--space-5), 5vw, var(--space-6));
      box-shadow: var(--shadow);
    }
    header {
      justify-items: center;
      margin-bottom: var(--space-2);
      text-align: center;
    }
    img {
      margin-bottom: var(--space-3);
    }
  `,
})
export class AuthFrame {
  readonly heading = input.required<string>();
  readonly lead = input.required<string>();
}
