import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { decodeText } from '../files/decode.js';
import { caseSchema } from '../picking/ranker/case-schema.js';
import { rank } from '../picking/ranker/rank.js';
import { codeOf, messageOf, Problem } from '../problem.js';
import { printable } from './printable.js';

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Answers each case on a line of its own. A malformed line does not stop the rest. */
export async function pick(file: string | undefined): Promise<void> {
  const lines = decodeText(await readInput(file)).split('\n');
  for (const [index, line] of lines.entries()) {
    // Trimming also drops the byte-order marks that joined files leave between lines.
    if (line.trim() === '') continue;
    const answer = answerTo(line.trim());
    if ('error' in answer) {
      console.error(printable(`teasarr: line ${index + 1}: ${answer.error}`));
      process.exitCode = 1;
    }
    const reply = 'error' in answer ? { ...answer, line: index + 1 } : answer;
    if (!(await print(JSON.stringify(reply)))) return;
  }
}

async function readInput(file: string | undefined): Promise<Uint8Array> {
  if (file === undefined && process.stdin.isTTY) {
    throw new Problem('invalid', 'Name a file of cases, one JSON object a line, or pipe them in.');
  }
  if (file === undefined || file === '-') return buffer(process.stdin);
  return readFile(file).catch((cause: unknown) => {
    const why = READ_FAILURES[codeOf(cause) ?? ''] ?? messageOf(cause);
    throw new Problem('invalid', `Cannot read ${printable(file)}: ${why}.`, { cause });
  });
}

function answerTo(line: string) {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch (error) {
    return { id: null, pick: null, error: `It is not JSON: ${messageOf(error)}` };
  }
  const parsed = caseSchema.safeParse(json);
  if (!parsed.success) {
    const id = z.object({ id: z.string().or(z.number()) }).safeParse(json).data?.id ?? null;
    const faults = parsed.error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${path.join('.') || 'The case'}: ${message}`);
    return { id, pick: null, error: faults.join('; ') };
  }
  const ranked = rank(parsed.data);
  return {
    id: parsed.data.id ?? null,
    pick: ranked.find((each) => each.accepted)?.id ?? null,
    candidates: ranked.map(
      ({ id, title, score, accepted, doubtful, spoken, languageRank, reasons }) => ({
        id,
        title,
        score,
        accepted,
        doubtful,
        spoken,
        languageRank,
        reasons,
      }),
    ),
  };
}

/** False once the reader has left. */
async function print(line: string): Promise<boolean> {
  if (process.stdout.destroyed) return false;
  if (process.stdout.write(`${line}\n`)) return true;
  return once(process.stdout, 'drain').then(
    () => true,
    () => false,
  );
}
