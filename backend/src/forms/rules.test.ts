import { expect, it } from 'vitest';
import { DEFAULTS } from '../profiles/schemas.js';
import { FORMS } from './rules.js';

const fields = (faults) => faults.map(({ field }) => field).sort();

it('names every faulty setting, in words that suit its field', () => {
  const draft = { quietHours: 'evenings', urlBase: '/api', port: null, umask: '022' };
  expect(fields(FORMS.settings(draft))).toEqual(['port', 'quietHours', 'urlBase']);
  expect(FORMS.settings({ quietHours: '9-9', timeZone: '' })).toEqual([
    {
      field: 'quietHours',
      message: 'This must be two different times of day, such as 18:00-23:00.',
    },
  ]);
});

it('finds a profile’s fields that clash while another is faulty by itself', () => {
  const draft = { ...DEFAULTS, name: 'Mine', minSeconds: 90, maxSeconds: 30 };
  expect(fields(FORMS.profile({ ...draft, searchQuery: '{film}' }))).toEqual([
    'maxSeconds',
    'searchQuery',
  ]);
  expect(FORMS.profile({ ...draft, maxSeconds: 120 })).toEqual([]);
});

it('judges a field before the rest of its form is filled in', () => {
  expect(fields(FORMS.connection({ type: 'plex', name: '', url: 'ftp://nas' }))).toContain('url');
  expect(fields(FORMS.channel({ type: 'discord', webhookUrl: 'nas' }))).toContain('webhookUrl');
});

it('words a length plainly', () => {
  expect(FORMS.task({ name: ' ' })).toEqual([{ field: 'name', message: 'Fill this in.' }]);
  expect(FORMS.task({ name: 'x'.repeat(201) })[0].message).toBe('Use at most 200 characters.');
});

it('holds a new file name to the file’s ending', () => {
  expect(FORMS.rename({ name: 'b.mp4', path: 'Trailers/a.mp4' })).toEqual([]);
  expect(FORMS.rename({ name: 'b.mkv', path: 'Trailers/a.mp4' })).toEqual([
    { field: 'name', message: 'The name must end in .mp4.' },
  ]);
});
