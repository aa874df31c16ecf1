import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { clip } from '../../../test/conversion-rig.js';
import { addFiles, program } from '../../../test/files.js';
import { oneFilm, TRAILER } from '../../../test/film-library.js';

it('does not call a file broken because its share failed once while it was probed', async () => {
  const FFPROBE_PATH = program(`
    case "$*" in *file:*) mkdir "$0.failed" 2>/dev/null && exit 1 ;; esac
    exec ffprobe "$@"`);
  const { teasarr, movies, connect } = await oneFilm({
    FFPROBE_PATH,
    YTDLP_PATH: program('echo 2026.01.01'),
    DOWNLOADS_ENABLED: 'false',
  });
  addFiles(movies, { [TRAILER]: readFileSync(await clip({ seconds: 2 })) });
  await connect();

  expect((await teasarr.run('check-files')).result).toEqual({ checked: 1, faulty: 0 });
});
