import { z } from 'zod';

const KINDS = [
  'connections',
  'titles',
  'trailers',
  'pins',
  'profiles',
  'views',
  'channels',
  'schedules',
  'settings',
] as const;

export const reportSchema = z
  .object({
    dryRun: z.boolean(),
    counts: z.array(
      z.object({
        kind: z.enum(KINDS),
        added: z.int(),
        present: z.int().describe('Already in Teasarr, and left as they are'),
      }),
    ),
    notCarried: z.array(z.string()),
    notes: z.array(z.string()).describe('What to know or do after the import'),
  })
  .meta({ id: 'TrailarrReport' });

export type Report = z.infer<typeof reportSchema>;
export type Kind = (typeof KINDS)[number];

export function emptyReport(dryRun: boolean): Report {
  const counts = KINDS.map((kind) => ({ kind, added: 0, present: 0 }));
  return { dryRun, counts, notCarried: [], notes: [] };
}

export function tally(report: Report, kind: Kind, isNew: boolean): void {
  const count = report.counts.find((each) => each.kind === kind);
  if (count) count[isNew ? 'added' : 'present']++;
}
