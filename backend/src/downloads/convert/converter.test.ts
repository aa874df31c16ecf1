import { readFile } from 'node:fs/promises';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import {
  clip,
  CUE,
  describeFile,
  startConverter,
  wrapFfmpeg,
} from '../../../test/conversion-rig.js';
import { CONTAINERS, type Container } from './containers.js';

describe('each codec in each container that holds it', () => {
  const pairs = Object.entries(CONTAINERS).flatMap(([container, { video, audio }]) =>
    Array.from({ length: Math.max(video.length, audio.length) }, (_, index) => ({
      container: container as Container,
      videoCodec: video[index % video.length]!,
      audioCodec: audio[index % audio.length]!,
    })),
  );

  it.each(pairs)('$videoCodec and $audioCodec in $container, with subtitles', async (profile) => {
    const { container, videoCodec, audioCodec } = profile;
    const source = await clip({ ext: videoCodec === 'h264' ? 'webm' : 'mp4' });
    const settings = { ...profile, subtitleLanguages: ['de'] };
    const { file } = await startConverter().convert(source, settings, { de: CUE });

    const { streams } = await describeFile(file);
    const subtitles = { mp4: 'mov_text', mkv: 'subrip', webm: 'webvtt' }[container];
    const picture = videoCodec === 'h265' ? 'hevc' : videoCodec;
    expect(streams.map((each) => each.codec_name)).toEqual([picture, audioCodec, subtitles]);
    expect(streams[2]?.tags?.language).toBe('ger');
    // ffprobe has one name for Matroska and WebM. An MP4's index must come before its data.
    const header = { mp4: /ftyp.*moov.*mdat/s, mkv: /^.{0,40}matroska/s, webm: /^.{0,40}webm/s };
    expect(await readFile(file, 'latin1')).toMatch(header[container]);
  });
});

it('runs no ffmpeg for streams that fit', async () => {
  const ffmpeg = await wrapFfmpeg();
  const { convert } = startConverter({ FFMPEG_PATH: ffmpeg.path, HARDWARE_ENCODING: 'true' });
  await convert(await clip(), {});
  expect(await ffmpeg.calls('')).toEqual([]);
});

it('leaves out a subtitle that is unreadable, and is not misled by one that runs on', async () => {
  const subtitles = { de: '<html>Too many requests', 'en-GB': CUE.replace('00:01.', '09:00.') };
  const profile = { container: 'mkv' as const, subtitleLanguages: ['de', 'en', 'fr'] };
  const { file } = await startConverter().convert(await clip(), profile, subtitles);
  const { streams } = await describeFile(file);
  expect(streams.slice(2).map(({ tags }) => tags?.language)).toEqual(['eng']);
});

it.each([
  ['a silent tail', 'lt(t,6)', 7],
  ['the tail, not the silence after a rating card', 'lt(t,1)+between(t,4,7)', 8],
  ['nothing when sound follows the silence', 'lt(t,6)+gt(t,9)', 10],
  ['nothing from a video that is mostly silent', 'lt(t,1)', 10],
])('trims %s', async (_, audible, length) => {
  const sound = `aevalsrc='0.3*sin(2000*t)*(${audible})':s=8000`;
  const source = await clip({ seconds: 10, sound });
  const { probe } = await startConverter().convert(source, { trimSilence: true });
  expect(probe.duration).toBeCloseTo(length, 0);
});

it.each([
  ['black bars', 'testsrc2=s=128x48:r=5,pad=128:72:0:12', 48],
  ['nothing from a full frame', 'testsrc2=s=128x72:r=5', 72],
  ['nothing from a black video', 'color=black:s=128x72:r=5', 72],
])('crops %s', async (_, picture, height) => {
  const source = await clip({ picture });
  const { probe } = await startConverter().convert(source, { cropBlackBars: true });
  expect(probe).toMatchObject({ width: 128, height });
});

it.each([
  [{ normaliseLoudness: true }, -16],
  [{ normaliseLoudness: true, volume: 50 }, -22],
])('sets the loudness for %o', async (profile, expected) => {
  const { file } = await startConverter().convert(await clip({ seconds: 2 }), profile);
  const { stderr } = await execa('ffmpeg', ['-i', file, '-af', 'ebur128', '-f', 'null', '-']);
  expect(Number(/^ +I: +(\S+)/m.exec(stderr)?.[1])).toBeCloseTo(expected, 0);
});

describe('a hardware encoder', () => {
  /** Lists one card's encoder, and answers its test and its real use as told. */
  async function withCard(inTest: string, inUse: string) {
    const ffmpeg = await wrapFfmpeg(`case "$*" in
      *-encoders*) printf ' V....D libx264 x\\n V....D h264_nvenc x\\n'; exit;;
      *lavfi*h264_nvenc*) ${inTest};;
      *h264_nvenc*) ${inUse};;
    esac`);
    const rig = startConverter({ FFMPEG_PATH: ffmpeg.path, HARDWARE_ENCODING: 'true' });
    const source = await clip({ ext: 'webm' });
    expect(await ffmpeg.calls('')).toEqual([]);
    const results = [await rig.convert(source, {}), await rig.convert(source, {})];
    expect(results.map(({ probe }) => probe.videoCodec)).toEqual(['h264', 'h264']);
    const [state] = await rig.converter.encoders();
    return { state, runs: (await ffmpeg.calls('h264_nvenc')).length };
  }
  const FAIL = 'echo "The card is busy" >&2; exit 1';

  it('is tested once, and then used', async () => {
    const encode = 'for out; do :; done; exec ffmpeg -i "$(dirname "$out")/fetched.webm" "$out"';
    expect(await withCard('exit', encode)).toEqual({
      state: { codec: 'h264', encoder: 'h264_nvenc', hardware: true, note: null },
      runs: 3,
    });
  });

  it.each([
    ['fails its test', FAIL, FAIL, 1, 'The card is busy'],
    ['fails in real use', 'exit', FAIL, 2, 'The card is busy'],
    ['claims success but writes nothing', 'exit', 'exit', 2, 'not a playable video'],
  ])('gives way to software when it %s', async (_, inTest, inUse, runs, cause) => {
    const note = expect.stringContaining(cause);
    expect(await withCard(inTest, inUse)).toMatchObject({
      state: { encoder: 'libx264', hardware: false, note },
      runs,
    });
  });
});

it('encodes one at a time, at low priority, and reports progress', async () => {
  const ffmpeg = await wrapFfmpeg(`case "$*" in *-progress*)
    mkdir "$0.busy" || exit 1; ffmpeg "$@"; echo "niceness $(nice)" >> "$0.log"; rmdir "$0.busy"; exit;;
  esac`);
  const { convert, reports } = startConverter({ FFMPEG_PATH: ffmpeg.path });
  const source = await clip({ ext: 'webm' });
  await Promise.all([convert(source, {}), convert(source, {})]);

  expect(await ffmpeg.calls('niceness')).toEqual(['niceness 10', 'niceness 10']);
  expect(reports.findLast(({ stage }) => stage === 'converting')).toMatchObject({
    message: 'Encoding with libx264',
    speed: expect.any(Number),
    secondsLeft: expect.any(Number),
  });
});
