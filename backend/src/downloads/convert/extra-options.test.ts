import { expect, it } from 'vitest';
import { conversionFaults } from '../../profiles/conversion-faults.js';
import { CONVERSION_DEFAULTS } from '../../profiles/conversion-schemas.js';
import { withoutOptionSecrets, parseExtraOptions } from './extra-options.js';

it('reads options as they are typed or pasted', () => {
  const text = `-4 -r2M  --user-agent “A b” \\\r\n --proxy "" --extractor-args='youtube:lang=de'`;
  expect(parseExtraOptions(text).args).toEqual([
    ...['--force-ipv4', '--limit-rate=2M', '--user-agent=A b', '--proxy='],
    '--extractor-args=youtube:lang=de',
  ]);
});

it.each([
  ['--exec hunter2', '--exec is not allowed'],
  ['--exe=hunter2', '--exe is not allowed'],
  ['--prox hunter2', '--prox is not allowed'],
  ['-ohunter2', '-o is not allowed'],
  ['-4o hunter2', '-4 takes no value'],
  ['--alias x hunter2', '--alias is not allowed'],
  ['--config-locations hunter2', '--config-locations is not allowed'],
  ['-- hunter2', '-- is not allowed'],
  ['--proxy --exec hunter2', '--proxy needs a value'],
  ['--extractor-args other:script_path=hunter2', '--extractor-args is allowed only'],
  ['--password two hunter2', 'has no option before it'],
  ['--password "hunter2', 'not closed'],
])('refuses %s without quoting a value', (text, expected) => {
  const { args, fault } = parseExtraOptions(text);
  expect([args, fault]).toEqual([[], expect.stringContaining(expected)]);
  expect(fault).not.toContain('hunter2');
});

it('hides a secret that yt-dlp quotes in part or decoded', () => {
  const options =
    '--proxy http://me:p%40ss@box:1 --extractor-args youtube:po_token=web.gvs+Mn0pQr5tUv';
  expect(withoutOptionSecrets('p@ss p%40ss Mn0pQr5tUv', options)).toBe(
    '[hidden] [hidden] [hidden]',
  );
});

it('names the field of each impossible pair', () => {
  const faults = (settings: object) => conversionFaults({ ...CONVERSION_DEFAULTS, ...settings });
  expect(faults({})).toEqual([]);
  expect(faults({ videoCodec: 'vp8' })[0]?.message).toContain('mp4 cannot hold vp8');
  expect(faults({ container: 'webm', ytdlpOptions: '-U' }).map(({ field }) => field)).toEqual([
    ...['videoCodec', 'audioCodec', 'ytdlpOptions'],
  ]);
});
