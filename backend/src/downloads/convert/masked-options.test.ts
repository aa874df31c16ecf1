import { expect, it } from 'vitest';
import { startServer } from '../../../test/test-server.js';
import { parseExtraOptions } from './extra-options.js';

it('never gives a credential in a profile back, and keeps it when the mask is saved', async () => {
  const teasarr = await startServer();
  const ytdlpOptions = `--proxy "http://me:hunter 2@proxy.test" --extractor-args youtube:po_token=hunter3`;
  const shown = await teasarr.patch('/profiles/1', { ytdlpOptions });
  const exported = await teasarr.get('/profiles/1/export');
  expect(JSON.stringify([shown, exported, await teasarr.get('/profiles')])).not.toContain('hunter');

  await teasarr.patch('/profiles/1', { ytdlpOptions: `${shown.ytdlpOptions} -4` });
  expect(parseExtraOptions((await teasarr.server.app.profiles.get(1)).ytdlpOptions).args).toEqual([
    ...parseExtraOptions(ytdlpOptions).args,
    '--force-ipv4',
  ]);

  const { body } = await teasarr.call('POST', '/profiles/import', {
    text: JSON.stringify(exported),
  });
  expect(body.detail).toContain('HIDDEN');
});

it('names each field of a profile that is at fault', async () => {
  const teasarr = await startServer();
  const { body } = await teasarr.call('PATCH', '/profiles/1', { container: 'webm' });
  expect(body.errors.map(({ field }) => field)).toEqual(['videoCodec', 'audioCodec']);
});
