import type { Section } from '../form/fields';

export const SECTIONS: Section[] = [
  {
    heading: 'When and how fast',
    fields: [
      {
        name: 'downloadsEnabled',
        type: 'switch',
        label: 'Download trailers',
        hint: 'Off is preview mode: the Queue page lists what would be fetched.',
      },
      {
        name: 'waitForMedia',
        type: 'switch',
        label: 'Wait for the video',
        hint: 'Fetch a trailer only once the film or first episode is there.',
      },
      {
        name: 'downloadPauseSeconds',
        type: 'number',
        min: 0,
        max: 3600,
        label: 'Pause between videos, in seconds',
        hint: 'Keeps the video site from blocking you. 0 turns pacing off.',
      },
      {
        name: 'quietHours',
        type: 'text',
        label: 'Quiet hours',
        placeholder: '18:00-23:00',
        hint: 'Automatic downloads wait then, by the server’s clock.',
      },
      {
        name: 'downloadRateLimit',
        type: 'text',
        label: 'Bandwidth limit',
        placeholder: '2M',
        hint: 'Bytes a second, such as 500K or 2M. Empty means none.',
      },
    ],
  },
  {
    heading: 'Files',
    fields: [
      {
        name: 'replaceCorrupt',
        type: 'switch',
        label: 'Replace corrupt trailers',
        hint: 'Only those that Teasarr wrote.',
      },
      {
        name: 'cleanUpRemoved',
        type: 'switch',
        label: 'Clean up after a removed title',
        hint: 'Moves the trailers that Teasarr wrote for it to the recycle bin.',
      },
      {
        name: 'recycleDays',
        type: 'number',
        min: 0,
        max: 3650,
        label: 'Days in the recycle bin',
        hint: 'A removed file can be restored for this long. 0 is for ever.',
      },
      {
        name: 'minFreeSpaceMb',
        type: 'number',
        min: 0,
        max: 10_000_000,
        label: 'Free space to leave, in MB',
        hint: 'Nothing is written to a disk with less.',
      },
    ],
  },
  {
    heading: 'Encoding',
    fields: [
      {
        name: 'hardwareEncoding',
        type: 'switch',
        label: 'Use a hardware encoder',
        hint: 'Where a test finds one that works. The Health page shows which.',
      },
      {
        name: 'encodeConcurrency',
        type: 'number',
        min: 1,
        max: 16,
        label: 'Encodes at once',
        hint: 'A change takes effect after a restart.',
      },
    ],
  },
  {
    heading: 'yt-dlp',
    fields: [
      {
        name: 'updateYtdlp',
        type: 'switch',
        label: 'Keep yt-dlp current',
        hint: 'Installs the official release in the data folder daily, unless YTDLP_PATH is set.',
      },
      {
        name: 'ytdlpNightly',
        type: 'switch',
        label: 'Use nightly builds',
        hint: 'They follow changes at YouTube sooner, and are less tested.',
      },
    ],
  },
];
