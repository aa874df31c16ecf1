import { expect, it } from 'vitest';
import { program, tempFolder } from '../../../test/files.js';
import { Settings } from '../../config/settings.js';
import { Tools } from '../../system/tools.js';
import { Encoders } from './encoders.js';

it('finds the encoders of a fuller ffmpeg as soon as the setting names it', async () => {
  const bare = program('echo " V....D mpeg4 MPEG-4"');
  const settings = new Settings(tempFolder(), { HARDWARE_ENCODING: 'false' });
  const encoders = new Encoders({ settings, tools: new Tools(settings) });

  settings.update({ ffmpegPath: bare });
  expect((await encoders.for('h264')).software).toBeUndefined();
  settings.update({ ffmpegPath: 'ffmpeg' });
  expect((await encoders.for('h264')).software?.name).toBe('libx264');
});
