import { Problem } from '../../problem.js';
import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import { parseExtraOptions } from '../convert/extra-options.js';
import { largestFrame } from '../convert/frame.js';

/** `?` lets through a stream that has no note, as on most sites and in plain files. */
const PLAIN_SOUND = '[format_note!*=?descriptive][format_note!*=?dubbed]';
const ORIGINAL_SOUND = `[format_note*=original]${PLAIN_SOUND}`;

const SPONSOR_CATEGORIES = 'sponsor,selfpromo,interaction,intro,outro';

/** Asks for the streams that need the least done to them. */
export function formatArgs(profile: ConversionSettings): string[] {
  return ['--format', selector(profile), '--format-sort', preferences(profile).join()];
}

/** What a profile adds to the download itself. */
export function deliveryArgs(profile: ConversionSettings): string[] {
  const { container, sponsorBlock } = profile;
  return [
    // Matroska holds any pair of streams, until they are converted.
    ...['--merge-output-format', container === 'mkv' ? 'mkv' : `${container}/mkv`],
    ...subtitleArgs(profile),
    ...(sponsorBlock ? ['--sponsorblock-remove', SPONSOR_CATEGORIES] : []),
  ];
}

/** These go after Teasarr's own options, so that they win. */
export function extraArgs({ ytdlpOptions }: ConversionSettings): string[] {
  const { args, fault } = parseExtraOptions(ytdlpOptions);
  if (fault) throw new Problem('invalid', `Correct the profile’s yt-dlp options. ${fault}`);
  return args;
}

/**
 * Where YouTube has several tracks, it names one "English original" or the like. Its default may
 * be a machine dub, which older yt-dlp ranks first. `bv` comes before `bv*`, which would take a
 * 360p muxed stream for the sake of its language, and keep that stream's sound.
 */
function selector({ maxResolution }: ConversionSettings): string {
  // Sorting goes by the smaller side, and alone would take 2560x1066 for 1080p.
  const { long, short } = largestFrame(maxResolution);
  const pictures = maxResolution ? [`bv[width<=?${long}][height<=?${short}]`, 'bv'] : ['bv'];
  return [
    ...pictures.map((picture) => `${picture}+ba${ORIGINAL_SOUND}`),
    `b${ORIGINAL_SOUND}`,
    ...pictures.map((picture) => `${picture}+ba${PLAIN_SOUND}`),
    `bv*${PLAIN_SOUND}+ba${PLAIN_SOUND}`,
    `b${PLAIN_SOUND}`,
  ].join('/');
}

/** Earlier keys win. `lang` puts the default track ahead of dubs. */
function preferences(profile: ConversionSettings): string[] {
  const { container, videoCodec, audioCodec, maxResolution } = profile;
  const size = maxResolution ? `res:${maxResolution}` : 'res';
  const codec = videoCodec === 'keep' ? 'vcodec' : `vcodec:${videoCodec}`;
  // YouTube has H.264 at every size up to 1080p. Another codec may come only in small sizes.
  const isOnOffer = videoCodec === 'h264' && maxResolution > 0 && maxResolution <= 1080;
  const keptSound = { mp4: 'acodec:aac', webm: 'acodec:opus', mkv: 'acodec' }[container];
  return [
    'lang',
    // HDR looks washed out on most screens, and once encoded to eight bits.
    ...(isOnOffer ? [codec, size] : [size, 'hdr:sdr', codec]),
    audioCodec === 'keep' ? keptSound : `acodec:${audioCodec}`,
  ];
}

function subtitleArgs({ subtitleLanguages, automaticSubtitles }: ConversionSettings): string[] {
  if (subtitleLanguages.length === 0) return [];
  // `en` takes `en-GB` too, but not `en-de`, which is YouTube's translation from German.
  const languages = subtitleLanguages.map((code) => `${code}(?-i:-[A-Z]{2})?`);
  return [
    ...['--write-subs', ...(automaticSubtitles ? ['--write-auto-subs'] : [])],
    ...['--sub-langs', languages.join(), '--sub-format', 'vtt/srt'],
    // This makes a failed subtitle a warning. A failed stream still ends with an error.
    '--ignore-errors',
  ];
}
