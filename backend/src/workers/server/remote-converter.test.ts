import { readFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { clip } from '../../../test/conversion-rig.js';
import { filesIn, tempFolder } from '../../../test/files.js';
import { startServer } from '../../../test/test-server.js';
import { dataDiskFull, StorageProblem } from '../../files/storage-problem.js';
import { DeadVideoError } from '../../picking/video-source.js';
import { CONVERSION_DEFAULTS } from '../../profiles/conversion-schemas.js';
import { WorkerLostError } from '../../scheduler/executors/bullmq/executor.js';
import { WaitUntilError } from '../../scheduler/index.js';
import { Orders } from '../worker/orders.js';
import { Scratch } from '../worker/scratch.js';
import { ServerClient } from '../worker/server-client.js';
import { RemoteConverter } from './remote-converter.js';
import { Uploads } from './uploads.js';

/** The server's real parts, with `work` in the place of the queue and its workers. */
async function setUp() {
  const { server, site, origin } = await startServer();
  const { app } = server;
  const uploads = new Uploads(app.settings);
  const workFolder = tempFolder();
  function prepare(work, { info = '', ...facts }: object & { info?: string } = {}) {
    const executor = { run: (_, order, context) => work(order, context) };
    const video = { facts: { id: 'a', url: '', title: 'Salt Road', duration: 2, ...facts } };
    return new RemoteConverter({ ...app, uploads, executor }).prepare(
      { ...video, info, streamSizes: [] },
      {
        profile: CONVERSION_DEFAULTS,
        step: { signal: new AbortController().signal, workFolder, report() {} },
      },
    );
  }
  const sending =
    (file: Buffer, bytes = file.length) =>
    async ({ upload }, { signal }) => {
      await uploads.write(upload, 0, file).catch(() => signal.throwIfAborted());
      const ending = { kind: 'sent', bytes, seconds: 2 };
      return { worker: 'attic', ending, served: true, staleCookies: false };
    };
  return { app, site, origin, uploads, workFolder, prepare, sending };
}

describe('the server', () => {
  it('takes no worker’s word for a file', async () => {
    const { prepare, sending, workFolder } = await setUp();
    const good = await readFile(await clip({ seconds: 2 }));

    await expect(prepare(sending(Buffer.from('text')))).rejects.toThrow('not a playable video');
    await expect(prepare(sending(good, good.length + 1))).rejects.toThrow('Only a part');
    await expect(prepare(sending(good), { duration: 90 })).rejects.toThrow('instead of 90 s');
    await expect(prepare(sending(Buffer.alloc(13e6)))).rejects.toThrow('sent over 12 MB');
    expect(filesIn(workFolder)).toEqual([]);
    expect((await prepare(sending(good))).probe).toMatchObject({ width: 128, videoCodec: 'h264' });
  });

  it('takes parts only in order, and only from the current attempt', async () => {
    const { prepare, sending, uploads } = await setUp();
    const good = await readFile(await clip({ seconds: 2 }));
    let lost: string | undefined;
    const { file } = await prepare(async (order, context) => {
      if (!lost) {
        await uploads.write((lost = order.upload), 0, Buffer.alloc(good.length * 2));
        throw new WorkerLostError('silent', 'barn');
      }
      await expect(uploads.write(lost, 0, good)).rejects.toThrow('no longer the current');
      await expect(uploads.write(order.upload, 1, good)).rejects.toThrow('starts at 0');
      return sending(good)(order, context);
    });
    expect(await readFile(file)).toEqual(good);
  });

  it('gives up on a video on which three workers fall silent, but not for stops', async () => {
    const { prepare } = await setUp();
    const losses = ['stopped', 'silent', 'stopped', 'stopped', 'silent', 'silent'] as const;
    const work = (_, { attempt }) => Promise.reject(new WorkerLostError(losses[attempt - 1]!, 'a'));
    await expect(prepare(work)).rejects.toThrow('fell silent 3 times');
  });

  it('holds a worker’s full disk against no title', async () => {
    const { app, origin, prepare } = await setUp();
    const scratch = { lend: () => Promise.reject(dataDiskFull()) } as unknown as Scratch;
    const orders = new Orders({
      ...app,
      name: 'attic',
      scratch,
      server: new ServerClient(origin, ''),
    });
    await expect(prepare((order, context) => orders.fill(order, context))).rejects.toBeInstanceOf(
      StorageProblem,
    );
  });

  it('hears of a dead video and of a block as if it had met them itself', async () => {
    const { app, site, origin, prepare } = await setUp();
    const orders = new Orders({
      ...{ ...app, name: 'attic', scratch: new Scratch(tempFolder()) },
      server: new ServerClient(origin, ''),
    });
    const work = (order, context) => orders.fill(order, context);
    // The server's stream address is refused, so the worker asks the site itself.
    const refused = site.add({ title: 'Refused', fault: 'forbidden' });
    const stream = { id: 'a', title: 'a', ext: 'mp4', url: `${site.url}/stream/${refused.id}/140` };
    const info = JSON.stringify({ ...stream, extractor: 'standin' });
    const url = `https://www.youtube.com/watch?v=${site.add({ title: 'a', fault: 'removed' }).id}`;

    await expect(prepare(work, { url, info })).rejects.toBeInstanceOf(DeadVideoError);
    site.block('rate-limit');
    await expect(prepare(work, { url, info })).rejects.toBeInstanceOf(WaitUntilError);
    expect(app.siteBlock.pause?.reason).toMatch(/^On the worker attic: The site is limiting/);
  });
});
