import { inject, Injectable, signal } from '@angular/core';
import { Api } from '../../api/api';
import type { Batch, BatchRequest } from '../../api/types';

/** The batch that the viewer started last. It outlasts the page, so its undo is there on return. */
@Injectable({ providedIn: 'root' })
export class LatestBatch {
  private readonly api = inject(Api);

  readonly started = signal<Batch | undefined>(undefined);

  async start(request: BatchRequest): Promise<void> {
    this.started.set(await this.api.post<Batch>('batches', request));
  }

  async undo({ id }: Batch): Promise<void> {
    this.started.set(await this.api.post<Batch>(`batches/${id}/undo`));
  }

  dismiss(): void {
    this.started.set(undefined);
  }
}
