const MAX_NAME_BYTES = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(\.|$)/i;

/** Text made fit for part of a file name on Linux, SMB and Windows. Other scripts are kept. */
export function safeText(text: string): string {
  return text
    .replace(/:\s/g, ' - ')
    .replace(/[?*"]/g, '')
    .replace(/[<>:/\\|\p{Cc}]/gu, ' ')
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** `start + ending`, with `start` cut to fit in a file name. It is never hidden or a device. */
export function fitName(start: string, ending = ''): string {
  const visible = start.replace(/^[. ]+/, '').replace(WINDOWS_DEVICE, '$1_$2') || '_';
  const room = new Uint8Array(MAX_NAME_BYTES - Buffer.byteLength(ending));
  // encodeInto stops before a character that would not fit whole.
  const { read } = new TextEncoder().encodeInto(visible, room);
  return (visible.slice(0, read) + ending).replace(/[. ]+$/, '');
}
