import { expect } from 'vitest';
import { API_KEY } from '../api-client.js';
import { startServer } from '../test-server.js';

export const MB = 1_000_000;
export const KEY = { 'x-api-key': API_KEY };

export const start = () => startServer({ DOWNLOADS_ENABLED: 'false' });
export const refusal = (status: number, words: string) => ({
  status,
  body: { detail: expect.stringContaining(words) },
});
