const WATCH_URL = /^https:\/\/www\.youtube\.com\/watch\?v=([\w-]{11})$/;

/** Where a video can be watched in a frame. Only YouTube's have such a place. */
export function embedUrl(videoUrl: string | null): string | undefined {
  const id = WATCH_URL.exec(videoUrl ?? '')?.[1];
  return id && `https://www.youtube-nocookie.com/embed/${id}?autoplay=1&rel=0`;
}
