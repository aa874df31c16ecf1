import { expect, it } from 'vitest';
import { runTool } from './run-tool.js';

it('ends what the program started, too, when it is aborted', async () => {
  const abort = new AbortController();
  // The grandchild holds the pipe, so this would wait for it if only the shell were ended.
  const running = runTool('sh', ['-c', 'sleep 600 & echo started; wait'], {
    timeout: 600_000,
    signal: abort.signal,
    onLine: () => abort.abort(new Error('cancelled')),
  });
  await expect(running).rejects.toThrow('cancelled');
});

it('reports a timeout, and a program that is not there', async () => {
  expect(await runTool('sleep', ['600'], { timeout: 20 })).toMatchObject({
    ok: false,
    timedOut: true,
  });
  await expect(runTool('no-such-tool', [], { timeout: 1000 })).rejects.toThrow(
    'Cannot run no-such-tool',
  );
});

it('lets a program of low priority give way', async () => {
  // It has the priority from just after its start.
  const script = 'until [ "$(ps -o ni= -p $$)" -gt 0 ]; do :; done; ps -o ni= -p $$';
  const { stdout } = await runTool('sh', ['-c', script], { timeout: 60_000, lowPriority: true });
  expect(stdout.trim()).toBe('10');
});
