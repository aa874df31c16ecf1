import type { Server } from './server.js';
import { until } from './until.js';

const NUDGE_GAP = 2000;

/** What the soak does through the API. It skips hours of waiting only as a user could. */
export class User {
  constructor(private readonly server: Server) {}

  async count(status?: string): Promise<number> {
    return (await this.server.api.get(`/media?limit=1${status ? `&status=${status}` : ''}`)).total;
  }

  /** Runs a task to its end, and returns its job. */
  async run(task: string): Promise<{ status: string; error: string | null }> {
    const { jobId } = await this.server.api.post(`/tasks/${task}/run`);
    const job = () => this.server.api.get(`/jobs/${jobId}`);
    await until(`the task ${task} ends`, async () => (await job()).finishedAt);
    return job();
  }

  /** Waits, and meanwhile brings forward what the schedule and the back-off would do later. */
  async nudgeUntil(what: string, isSo: () => unknown): Promise<void> {
    let nudgedAt = 0;
    await until(what, async () => {
      if (await isSo()) return true;
      if (Date.now() - nudgedAt < NUDGE_GAP) return false;
      await this.nudge();
      nudgedAt = Date.now();
      return false;
    });
  }

  private async nudge(): Promise<void> {
    const { api } = this.server;
    await api.call('DELETE', '/site-pause');
    for (const task of ['sync', 'scan', 'download-missing']) await api.post(`/tasks/${task}/run`);
    for (const { id } of (await api.get('/media?status=failed')).items) {
      const { status, body } = await api.call('POST', `/media/${id}/downloads`);
      // 409: it has been filled since.
      if (status !== 202 && status !== 409) throw new Error(`A retry was refused: ${body.detail}`);
    }
  }
}
