import type { Profile, ProfileSettings } from '../../api/types';
import { KINDS } from '../../candidates/slot';
import { formatFacts } from '../../ui/format';
import { languageName } from '../../ui/languages';

export const CONTAINERS: Record<Profile['container'], string> = {
  mp4: 'MP4',
  mkv: 'MKV',
  webm: 'WebM',
};

export const VIDEO_CODECS: Record<Profile['videoCodec'], string> = {
  h264: 'H.264',
  h265: 'H.265',
  vp8: 'VP8',
  vp9: 'VP9',
  av1: 'AV1',
  keep: 'Video as it comes',
};

export const AUDIO_CODECS: Record<Profile['audioCodec'], string> = {
  aac: 'AAC',
  ac3: 'AC-3',
  eac3: 'E-AC-3',
  flac: 'FLAC',
  opus: 'Opus',
  keep: 'Audio as it comes',
};

export function describeFormat(profile: ProfileSettings): string {
  return formatFacts(
    CONTAINERS[profile.container],
    VIDEO_CODECS[profile.videoCodec],
    AUDIO_CODECS[profile.audioCodec],
    profile.maxResolution ? `up to ${profile.maxResolution}p` : 'best resolution',
    profile.subtitleLanguages.length > 0 && 'subtitles',
  );
}

export function describeVideos({ counts, seasonTrailers, languages }: ProfileSettings): string {
  const wanted = Object.entries(KINDS).flatMap(([kind, { one, many }]) => {
    const count = counts[kind as keyof typeof KINDS];
    return count ? `${count} ${(count === 1 ? one : many).toLowerCase()}` : [];
  });
  if (seasonTrailers) wanted.push('season trailers');
  return formatFacts(wanted.join(', ') || 'No videos', languages.map(languageName).join(', '));
}
