export const JOB_STATUSES = ['queued', 'running', 'completed', 'failed', 'cancelled'] as const;
export type JobStatus = (typeof JOB_STATUSES)[number];

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };

export interface Progress {
  percent?: number;
  stage?: string;
  message?: string;
  [extra: string]: Json | undefined;
}

/** One run of a handler. */
export interface Job {
  id: string;
  handler: string;
  taskId: string | null;
  key: string | null;
  label: string | null;
  queue: string;
  args: unknown;
  priority: number;
  status: JobStatus;
  /** Attempts used, the running one included. */
  attempt: number;
  /** Known only while the job runs, and only to the process that runs it. */
  progress: Progress | null;
  result: unknown;
  /** Why the job failed, or why it is back in the queue. */
  error: string | null;
  createdAt: Date;
  runAt: Date;
  startedAt: Date | null;
  finishedAt: Date | null;
}

export interface JobQuery {
  status?: readonly JobStatus[];
  queue?: string;
  handler?: string;
  taskId?: string;
  /** Text to find in the label, handler or error, in any case. */
  search?: string;
  /** 100 unless given. */
  limit?: number;
  offset?: number;
}
