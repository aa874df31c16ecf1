import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { filesIn, tempFolder } from '../../../test/files.js';
import { Settings } from '../../config/settings.js';
import { openDatabase } from '../../db/database.js';
import { dataDiskFull } from '../../files/storage-problem.js';
import { Placer } from './place.js';
import { PlacementRepository } from './placements.js';

async function rig() {
  const disk = tempFolder({ 'share/film.mkv': 'film', 'new.mp4': 'video' });
  const [folder, away] = [join(disk, 'share'), join(disk, 'away')];
  const db = await openDatabase(':memory:');
  onTestFinished(() => db.destroy());
  const placements = new PlacementRepository(db);
  const record = vi.spyOn(placements, 'record');
  const placer = new Placer(placements, new Settings(disk, { MIN_FREE_SPACE_MB: '0' }));
  const trailer = { mediaId: 7, origin: 'downloaded' as const, addedAt: 0 };
  /** `makeRoom` runs between the copy and its naming. */
  const place = (makeRoom?) =>
    placer.place({ file: join(disk, 'new.mp4'), folder, path: 'trailer.mp4', trailer, makeRoom });
  return { folder, away, placer, placements, record, place };
}

it.each(['nothing', 'an empty mount point'])(
  'removes its copy once a share is back that left %s',
  async (left) => {
    const { folder, away, placer, placements, place } = await rig();
    const vanish = async () => {
      renameSync(folder, away);
      if (left !== 'nothing') mkdirSync(folder);
    };
    await expect(place(vanish)).rejects.toThrow('Is it mounted?');
    await placer.recover();
    expect(filesIn(away)).toHaveLength(2);

    rmSync(folder, { recursive: true, force: true });
    renameSync(away, folder);
    expect(await placer.recover()).toEqual([]);
    expect([filesIn(folder), await placements.unfinished()]).toEqual([['film.mkv'], []]);
  },
);

it.each([
  ['claims a file that it could not record', 'video', [7]],
  ['does not claim another file of the same size in its place', 'other', []],
])('%s', async (_, content, gained) => {
  const { folder, placer, placements, record, place } = await rig();
  record.mockRejectedValueOnce(dataDiskFull());
  await expect(place()).rejects.toThrow('data folder is full');
  writeFileSync(join(folder, 'trailer.mp4'), content);

  expect(await placer.recover()).toEqual(gained);
  expect(record).toHaveBeenCalledTimes(1 + gained.length);
  expect(await placements.unfinished()).toEqual([]);
});

it('does not clean up after a placing that is still under way', async () => {
  const { folder, placer, place } = await rig();
  await place(() => placer.recover());
  expect(filesIn(folder)).toEqual(['film.mkv', 'trailer.mp4']);
});
