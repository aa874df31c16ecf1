export interface Picture {
  type: string;
  bytes: Buffer;
}

const SIGNATURES = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e47/,
  'image/webp': /^52494646.{8}57454250/,
};

/** Goes by the bytes, so that a page or a script is never served as a picture. */
export function asPicture(bytes: Buffer | undefined): Picture | undefined {
  const start = bytes?.toString('hex', 0, 12) ?? '';
  const type = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  return bytes && type ? { type, bytes } : undefined;
}

/** The original, if it is light already (a quarter of a kB for each column), or if ffmpeg fails. */
export async function thumbnail(picture: Picture, width: number, ffmpeg: string): Promise<Picture> {
  if (picture.bytes.length < width * 250) return picture;
  const input = ['-f', `${picture.type.replace('image/', '')}_pipe`, '-i', 'pipe:0'];
  const scale = ['-vf', `scale='min(${width},iw)':-1`, '-frames:v', '1', '-q:v', '4'];
  const { execa } = await import('execa');
  const { failed, stdout } = await execa(ffmpeg, [...input, ...scale, '-f', 'mjpeg', 'pipe:1'], {
    input: picture.bytes,
    encoding: 'buffer',
    stripFinalNewline: false,
    reject: false,
    timeout: 20_000,
  });
  return (failed ? undefined : asPicture(Buffer.from(stdout))) ?? picture;
}
