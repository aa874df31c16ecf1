import { DEFAULTS, type Preset, type ProfileChange } from './schemas.js';

function preset(name: string, description: string, change: ProfileChange): Preset {
  return { name, description, settings: { ...DEFAULTS, ...change, name } };
}

export const PRESETS: Preset[] = [
  preset('Plays everywhere', 'MP4 with H.264 and AAC, up to 1080p, copied as the site has it.', {}),
  preset('Best quality', 'The sharpest streams there are, unchanged, in MKV.', {
    container: 'mkv',
    videoCodec: 'keep',
    audioCodec: 'keep',
    maxResolution: 0,
  }),
  preset('Small files', 'WebM with VP9 and Opus, up to 720p.', {
    container: 'webm',
    videoCodec: 'vp9',
    audioCodec: 'opus',
    maxResolution: 720,
  }),
  preset('Cinema night', 'Films only, at an even loudness and without a silent tail.', {
    filter: { match: 'all', rules: [{ field: 'isMovie', operator: 'isTrue' }] },
    normaliseLoudness: true,
    trimSilence: true,
  }),
  preset('Every season', 'Series only, with a trailer for each season as well.', {
    filter: { match: 'all', rules: [{ field: 'isMovie', operator: 'isFalse' }] },
    seasonTrailers: true,
  }),
  preset('With extras', 'A trailer, a teaser, two featurettes and a look behind the scenes.', {
    counts: { trailer: 1, teaser: 1, clip: 0, featurette: 2, 'behind-the-scenes': 1 },
  }),
];
