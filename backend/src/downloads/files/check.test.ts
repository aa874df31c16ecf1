import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { addFiles, tempFolder } from '../../../test/files.js';
import { oneFilm, TRAILER } from '../../../test/film-library.js';
import { clip } from '../../../test/conversion-rig.js';

it('does not call a file broken because its share failed once while it was probed', async () => {
  const script = `#!/bin/sh
    case "$*" in *file:*) mkdir "$0.failed" 2>/dev/null && exit 1 ;; esac
    exec ffprobe "$@"`;
  const FFPROBE_PATH = join(tempFolder({ ffprobe: script }), 'ffprobe');
  chmodSync(FFPROBE_PATH, 0o755);
  const { teasarr, movies, connect } = await oneFilm({ FFPROBE_PATH, DOWNLOADS_ENABLED: 'false' });
  addFiles(movies, { [TRAILER]: readFileSync(await clip({ seconds: 2 })) });
  await connect();

  expect((await teasarr.run('check-files')).result).toEqual({ checked: 1, faulty: 0 });
});
