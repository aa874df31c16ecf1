import { once } from 'node:events';
import { createServer } from 'node:net';
import { execa } from 'execa';
import { expect, it, onTestFinished } from 'vitest';

it('ends a tool when the process that ran it is killed', async () => {
  // The tool holds a connection for as long as it lives.
  const listener = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void listener.close());
  await once(listener, 'listening');
  const tool = `net.connect(${listener.address().port}, '127.0.0.1').resume()`;
  const program = `
    import { runTool } from '${new URL('run-tool.ts', import.meta.url)}';
    await runTool(process.execPath, ['-e', ${JSON.stringify(tool)}], { timeout: 600_000 });`;
  const args = ['--import', 'tsx', '--input-type=module', '-e', program];
  const parent = execa(process.execPath, args, { reject: false });

  const [connection] = await once(listener, 'connection');
  onTestFinished(() => void connection.destroy());
  parent.kill('SIGKILL');
  await once(connection.resume(), 'end');
  expect((await parent).signal).toBe('SIGKILL');
});
