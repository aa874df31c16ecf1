import { expect, it } from 'vitest';
import { tempFolder } from '../../test/files.js';
import { Settings } from '../config/settings.js';
import { IndexPages } from './index-pages.js';

it('serves a URL base whose page cannot be saved', async () => {
  const settings = new Settings(tempFolder(['web/taken']), { URL_BASE: '/taken' });
  const pages = new IndexPages(tempFolder({ 'index.html': '<base href="/">' }), settings);
  pages.write();
  expect(await pages.read('/taken')).toBe('<base href="/taken/">');
});

it('says how to build a UI that is missing', async () => {
  const pages = new IndexPages(tempFolder(), new Settings(tempFolder(), {}));
  pages.write();
  await expect(pages.read('')).rejects.toThrow('npm run build');
});
