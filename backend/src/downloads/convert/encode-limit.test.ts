import { expect, it, vi } from 'vitest';
import { encodeLimit } from './encode-limit.js';

it('lets a cancelled download leave the line while another still encodes', async () => {
  const limit = encodeLimit(1);
  const step = (signal = new AbortController().signal) => ({ signal, workFolder: '', report() {} });
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const first = limit(step(), () => finished);
  const cancel = new AbortController();
  const work = vi.fn(async () => {});
  const second = limit(step(cancel.signal), work);

  cancel.abort(new Error('Cancelled'));
  await expect(second).rejects.toThrow('Cancelled');
  finish();
  await Promise.all([first, limit(step(), async () => {})]);
  expect(work).not.toHaveBeenCalled();
});
