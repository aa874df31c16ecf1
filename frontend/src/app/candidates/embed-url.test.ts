import { expect, it } from 'vitest';
import { embedUrl } from './embed-url';

it('frames a YouTube video on the host that sets no cookies', () => {
  expect(embedUrl('https://www.youtube.com/watch?v=aB3_dE-6gH9')).toMatch(
    /^https:\/\/www\.youtube-nocookie\.com\/embed\/aB3_dE-6gH9\?/,
  );
});

it.each([null, 'https://vimeo.com/1', 'https://www.youtube.com/watch?v=aB3_dE-6gH9/../x'])(
  'has no frame for %s',
  (url) => expect(embedUrl(url)).toBeUndefined(),
);
