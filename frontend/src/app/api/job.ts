import type { Job } from './types';

export function isActive({ status }: Job): boolean {
  return status === 'queued' || status === 'running';
}

export function hasEnded(job: Job): boolean {
  return !isActive(job);
}

/** The server's search, for jobs that arrive live. */
export function mentions({ label, handler, error }: Job, search = ''): boolean {
  return [label, handler, error].some((text) => text?.toLowerCase().includes(search.toLowerCase()));
}
