import { inject, Injectable, signal } from '@angular/core';
import { Api } from '../../api/api';
import type { Batch, BatchRequest } from '../../api/types';
import { browserStorage } from '../../ui/browser-storage';

const KEY = 'teasarr.batch';

/** The batch that the viewer started last. It lasts as long as the tab, for its Stop and Undo. */
@Injectable({ providedIn: 'root' })
export class LatestBatch {
  private readonly api = inject(Api);
  private readonly memory = browserStorage('sessionStorage');

  readonly started = signal(
    (JSON.parse(this.memory.getItem(KEY) ?? 'null') as Batch | null) ?? undefined,
  );

  async start(request: BatchRequest): Promise<void> {
    this.show(await this.api.post<Batch>('batches', request));
  }

  async undo({ id }: Batch): Promise<void> {
    this.show(await this.api.post<Batch>(`batches/${id}/undo`));
  }

  dismiss(): void {
    this.show(undefined);
  }

  private show(batch: Batch | undefined): void {
    this.started.set(batch);
    // After an undo, nothing is left to take back.
    this.memory.setItem(KEY, JSON.stringify(batch && batch.action !== 'undo' ? batch : null));
  }
}
