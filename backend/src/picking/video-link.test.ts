import { describe, expect, it } from 'vitest';
import { parseVideoLink } from './video-link.js';

const ID = 'aB3_-fghijk';

describe('parseVideoLink', () => {
  it.each([
    ` ${ID}\n`,
    `http://m.youtube.com/watch?feature=x&v=${ID}&list=y`,
    `www.YouTube.com/watch?v=${ID}`,
    `https://youtube.com/shorts/${ID}`,
    `//www.youtube-nocookie.com/embed/${ID}?rel=0`,
    `https://youtu.be/${ID}?t=3`,
    `plugin://plugin.video.youtube/play/?video_id=${ID}`,
    `plugin://plugin.video.youtube/?action=play_video&amp;videoid=${ID}`,
  ])('reads %s', (link) => {
    const url = `https://www.youtube.com/watch?v=${ID}`;
    expect(parseVideoLink(link)).toEqual({ site: 'youtube', id: ID, url });
  });

  it.each([
    ['http://vimeo.com/123456', 'https://vimeo.com/123456'],
    ['https://player.vimeo.com/video/123456?h=abcdef1234', 'https://vimeo.com/123456/abcdef1234'],
    ['https://www.dailymotion.com/video/x7abc_fog', 'https://www.dailymotion.com/video/x7abc'],
    ['https://dai.ly/x7abc', 'https://www.dailymotion.com/video/x7abc'],
  ])('reads %s', (link, url) => {
    expect(parseVideoLink(link)?.url).toBe(url);
  });

  it.each([
    '',
    '123456789',
    `${ID}x`,
    `https://youtube.com.example.test/watch?v=${ID}`,
    `https://notyoutube.com/watch?v=${ID}`,
    `https://youtube.com@example.test/watch?v=${ID}`,
    `https://youtube.com:8080/watch?v=${ID}`,
    `ftp://youtube.com/watch?v=${ID}`,
    `plugin://plugin.video.other/?video_id=${ID}`,
    'https://www.youtube.com/embed/videoseries?list=x',
    'https://vimeo.com/someone',
    '/films/Fog-trailer.mp4',
  ])('refuses "%s"', (link) => {
    expect(parseVideoLink(link)).toBeNull();
  });
});
