/** By container, and by ffprobe's name for a codec: the name that a browser knows it by. */
const CODECS = {
  mp4: {
    ...{ h264: 'avc1.640028', hevc: 'hvc1.1.6.L120.90', vp9: 'vp09.00.40.08' },
    ...{ av1: 'av01.0.08M.08', aac: 'mp4a.40.2', mp3: 'mp4a.69', opus: 'opus', flac: 'flac' },
    ...{ ac3: 'ac-3', eac3: 'ec-3' },
  },
  webm: { vp8: 'vp8', vp9: 'vp9', av1: 'av01.0.08M.08', opus: 'opus', vorbis: 'vorbis' },
};

/** What this browser plays, such as `mp4/h264,mp4/aac`. */
export function playableFormats(): string {
  const video = document.createElement('video');
  return Object.entries(CODECS)
    .flatMap(([container, codecs]) =>
      Object.entries(codecs)
        .filter(([, name]) => video.canPlayType(`video/${container}; codecs="${name}"`))
        .map(([codec]) => `${container}/${codec}`),
    )
    .join();
}
