import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn, tempFolder } from '../../../test/files.js';
import { renameFile } from './rename.js';

it('finishes a rename that a crash left under both names, and no other', async () => {
  const folder = tempFolder(['old.mp4', 'other.mp4']);
  const file = { media: { root: folder, folder }, trailer: { path: 'old.mp4', root: null } };
  linkSync(join(folder, 'old.mp4'), join(folder, 'new.mp4'));

  await expect(renameFile(file, 'other.mp4')).rejects.toThrow('already a file');
  await expect(renameFile(file, 'old.mp4')).rejects.toThrow('already a file');
  expect(await renameFile(file, 'new.mp4')).toBe('new.mp4');
  expect(filesIn(folder)).toEqual(['new.mp4', 'other.mp4']);
});
