import { z } from 'zod';

/** The part of a profile that says what the file is like. */
export const conversionFields = z.object({
  container: z.enum(['mp4', 'mkv', 'webm']),
  videoCodec: z.enum(['h264', 'h265', 'vp8', 'vp9', 'av1', 'keep']),
  audioCodec: z.enum(['aac', 'ac3', 'eac3', 'flac', 'opus', 'keep']),
  maxResolution: z.literal([0, 360, 480, 720, 1080, 1440, 2160]).describe('0 is the best there is'),
  upgradeResolution: z.boolean().describe('Look monthly for a sharper copy of a small trailer'),
  subtitleLanguages: z
    .array(z.string().regex(/^[a-z]{2,3}(-[A-Za-z]{2,4})?$/, 'Use codes such as de or pt-BR.'))
    .max(20)
    .describe('Embedded in the file, in the form that its container takes; none if empty'),
  automaticSubtitles: z.boolean().describe('Accept the site’s machine-made captions'),
  embedMetadata: z.boolean(),
  volume: z.int().min(1).max(200).describe('In percent'),
  normaliseLoudness: z.boolean(),
  trimSilence: z.boolean().describe('Cut a silent tail'),
  cropBlackBars: z.boolean(),
  sponsorBlock: z.boolean().describe('Cut what SponsorBlock marks as an advert, intro or outro'),
  ytdlpOptions: z.string().trim().max(2000).describe('Extra options, as typed in a shell'),
});

export type ConversionSettings = z.infer<typeof conversionFields>;

/** Streams that the site already has and every player plays, so that no encoder runs. */
export const CONVERSION_DEFAULTS: ConversionSettings = {
  container: 'mp4',
  videoCodec: 'h264',
  audioCodec: 'aac',
  maxResolution: 1080,
  upgradeResolution: false,
  subtitleLanguages: [],
  automaticSubtitles: false,
  embedMetadata: false,
  volume: 100,
  normaliseLoudness: false,
  trimSilence: false,
  cropBlackBars: false,
  sponsorBlock: false,
  ytdlpOptions: '',
};
