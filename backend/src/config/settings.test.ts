import { readFileSync, statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { Settings } from './settings.js';

const load = (file: string | Buffer, environment = {}) =>
  new Settings(tempFolder({ '.env': file }), environment);

describe('reading', () => {
  const clean = 'URL_BASE=/trailers\nAPP_PORT=8000\nWAIT_FOR_MEDIA=false\nLOG_LEVEL=warn\n';

  it.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    ['curled quotation marks', clean.replace('/trailers', '“/trailers”')],
    ['a comment in a legacy encoding', Buffer.from(`# Zoë\n${clean}`, 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['lower-case names', clean.toLowerCase()],
    ['stray spaces', clean.replaceAll('=', ' = ').replaceAll('\n', ' \n ')],
    [
      'Trailarr’s spelling',
      "URL_BASE='/trailers'\nAPP_PORT=8000\nWAIT_FOR_MEDIA='False'\nLOG_LEVEL='WARNING'",
    ],
  ])('takes a file with %s like a clean one', (_, file) => {
    const expected = { urlBase: '/trailers', port: 8000, waitForMedia: false, logLevel: 'warn' };
    expect(load(file).current).toMatchObject(expected);
  });

  it('lets the environment win, and then refuses a change', () => {
    const settings = load(clean, { URL_BASE: '', APP_PORT: '', LOG_LEVEL: 'debug' });
    expect(settings.current).toMatchObject({ urlBase: '', port: 8000, logLevel: 'debug' });
    expect(() => settings.update({ logLevel: 'info' })).toThrow(
      'LOG_LEVEL is set in the environment',
    );
  });

  it.each([
    ['WAIT_FOR_MEDIA=maybe', /WAIT_FOR_MEDIA in .*\.env must be true or false, but is "maybe"/],
    ['URL_BASE /trailers', /the line for URL_BASE has no equals sign/],
    [Buffer.from('WEBUI_USERNAME=Zoë', 'latin1'), /WEBUI_USERNAME .* Save the file as UTF-8/],
    ['TZ=Mars/Olympus', /TZ .* must be a time zone/],
    ['TRUSTED_PROXIES=nginx', /TRUSTED_PROXIES .* must list addresses/],
    ['API_KEY=hunter2', /API_KEY .* at least 16 characters, without spaces\.$/],
  ])('names the fault in %s', (line, message) => {
    expect(() => load(line)).toThrow(message);
  });
});

describe('URL_BASE', () => {
  it.each([
    ['trailarr', '/trailarr'],
    ['/trailarr/', '/trailarr'],
    ['/apps//trailers', '/apps/trailers'],
    ['https://example.com:8443/apps/trailers/?a=b', '/apps/trailers'],
    ['https://trailers.example.com/', ''],
    ['/', ''],
  ])('reads %s as "%s"', (text, urlBase) => {
    expect(load(`URL_BASE=${text}`).current.urlBase).toBe(urlBase);
  });

  it.each([
    ['/api', 'own paths'],
    ['Movies/x', 'own paths'],
    ['/a/../b', 'must be a path'],
    ['/a"><script>', 'must be a path'],
  ])('refuses %s', (urlBase, reason) => {
    expect(() => load('').update({ urlBase })).toThrow(reason);
  });
});

describe('saving', () => {
  it('keeps comments and other lines, in a file that only its owner reads', () => {
    const settings = load('# Mine\nurl_base=/old # the proxy’s\nOTHER=1');
    settings.update({ urlBase: 'new/', waitForMedia: false });

    expect(readFileSync(settings.file, 'utf8')).toBe(
      '# Mine\nURL_BASE=/new # the proxy’s\nOTHER=1\nWAIT_FOR_MEDIA=false\n',
    );
    expect(statSync(settings.file).mode & 0o777).toBe(0o600);
  });

  it('saves nothing unless every change is good', () => {
    const settings = load('');
    expect(() => settings.update({ urlBase: '/a', timeZone: 'nowhere' })).toThrow('TZ');
    expect([settings.current.urlBase, readFileSync(settings.file, 'utf8')]).toEqual(['', '']);
  });

  it('reads back any text that it accepted, and no other setting changes', () => {
    const settings = load('');
    const text = fc.string({
      unit: fc.constantFrom(...'a "\'#=$\\n', '\nAPP_PORT=1'),
      minLength: 1,
    });
    const property = fc.property(text, (username) => {
      // A closing backslash cannot always be quoted.
      fc.pre(/[^\\]$/.test(username.trim()));
      if (username.trim().includes('\n')) {
        expect(() => settings.update({ username })).toThrow('cannot store');
      } else {
        settings.update({ username });
        expect(settings.current).toMatchObject({ username: username.trim(), port: 7889 });
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('follows an edit by hand, and keeps the last good values through a bad one', async () => {
    const settings = load('URL_BASE=/a');
    const faults = [];
    onTestFinished(settings.watch((fault) => faults.push(fault)));

    writeFileSync(settings.file, 'URL_BASE=/api');
    await expect.poll(() => faults).toHaveLength(1);
    expect(settings.current.urlBase).toBe('/a');
    writeFileSync(settings.file, 'URL_BASE=');
    await expect.poll(() => settings.current.urlBase).toBe('');
  });
});
