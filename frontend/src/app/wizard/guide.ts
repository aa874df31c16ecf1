import { computed, inject, Injectable, linkedSignal, signal } from '@angular/core';
import { Api } from '../api/api';
import { messageOf } from '../api/api-error';
import type { Connection, System } from '../api/types';
import { liveQuery } from '../live/live-query';
import { withItem, withoutItem } from '../live/patches';
import { type Step, STEP_ORDER } from './steps';

/** The way through the steps. The server keeps the place, so that any browser can resume. */
@Injectable()
export class Guide {
  private readonly api = inject(Api);

  readonly state = liveQuery({
    load: async () => ({
      system: await this.api.get<System>('system'),
      connections: await this.api.get<Connection[]>('connections'),
    }),
    patchOn: {
      system: (state, { system }) => ({ ...state, system }),
      connection: (state, { connection }) => ({
        ...state,
        connections: withItem(state.connections, connection),
      }),
      'connection-removed': (state, gone) => ({
        ...state,
        connections: withoutItem(state.connections, gone),
      }),
    },
  });
  readonly connections = computed(() => this.state.value()?.connections ?? []);
  readonly busy = signal(false);
  readonly error = signal<string | undefined>(undefined);

  /** Undefined until the server has said where to begin. From then on, only this page moves it. */
  readonly step = linkedSignal({
    source: this.state.value,
    computation: (state, last?: { value: Step | undefined }): Step | undefined => {
      if (last?.value || !state) return last?.value;
      return state.connections.length === 0 ? 'connect' : (state.system.wizardStep ?? 'arrival');
    },
  });
  readonly place = computed(() => STEP_ORDER.indexOf(this.step() ?? 'connect'));

  /** Must come before a connection is saved, whose sync would start downloads. */
  async holdDownloads(): Promise<void> {
    await this.api.put('wizard', { step: this.step() });
  }

  async releaseDownloads(): Promise<void> {
    await this.api.delete('wizard');
  }

  /** Goes a step on or back, unless `save` fails or gives false. */
  move(by: 1 | -1, save?: () => Promise<unknown>): Promise<void> {
    return this.attempt(async () => {
      if ((await save?.()) === false) return;
      const step = STEP_ORDER[this.place() + by];
      await (step === 'arrival' ? this.releaseDownloads() : this.api.put('wizard', { step }));
      this.step.set(step);
    });
  }

  /** One action at a time, with its failure on show. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    if (this.busy()) return;
    this.busy.set(true);
    this.error.set(undefined);
    await action().catch((error: unknown) => this.error.set(messageOf(error)));
    this.busy.set(false);
  }
}
