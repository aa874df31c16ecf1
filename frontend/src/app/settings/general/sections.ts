import type { Section } from '../form/fields';

export const SECTIONS: Section[] = [
  {
    heading: 'Addresses',
    fields: [
      {
        name: 'urlBase',
        type: 'text',
        label: 'URL base',
        placeholder: '/teasarr',
        hint: 'Also serve Teasarr under this path. The root keeps working.',
      },
      {
        name: 'serverUrl',
        type: 'text',
        label: 'Server address',
        placeholder: 'http://teasarr:7889',
        hint: 'For webhooks to call. Empty means this page’s address.',
      },
      {
        name: 'trustedProxies',
        type: 'text',
        label: 'Trusted proxies',
        placeholder: '172.18.0.0/16',
        hint: 'Whose forwarding headers count. Empty means private ranges.',
      },
    ],
  },
  {
    heading: 'Records',
    fields: [
      {
        name: 'historyDays',
        type: 'number',
        min: 0,
        max: 3650,
        label: 'Days of history',
        hint: 'Older events are deleted. 0 keeps them for ever.',
      },
      {
        name: 'logLevel',
        type: 'choice',
        options: ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'],
        label: 'Log level',
        hint: 'Choose debug when you look into a fault.',
      },
    ],
  },
  {
    heading: 'Server',
    lead: 'These take effect when Teasarr next starts.',
    fields: [
      {
        name: 'timeZone',
        type: 'text',
        label: 'Time zone',
        placeholder: 'Europe/Berlin',
        suggestions: Intl.supportedValuesOf('timeZone'),
        hint: 'For schedules and quiet hours. Empty means the system’s.',
      },
      {
        name: 'umask',
        type: 'text',
        label: 'Mask for new files',
        placeholder: '022',
        hint: '002 lets the group write too. Empty means the system’s.',
      },
      {
        name: 'port',
        type: 'number',
        min: 1,
        max: 65_535,
        label: 'Port',
        hint: 'In Docker, change the published port instead.',
      },
      {
        name: 'host',
        type: 'text',
        label: 'Listen on',
        placeholder: '0.0.0.0',
        hint: '127.0.0.1 shuts out other machines. Leave it empty in Docker.',
      },
    ],
  },
];
