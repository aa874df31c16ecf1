/** The prefix that this page was opened under: `` or `/a/b`. */
export function currentPrefix(): string {
  return new URL(document.baseURI).pathname.replace(/\/$/, '');
}

/**
 * Where to carry on once the URL base has changed. The root always works, and so does a prefix
 * that a proxy supplies. A page under the old base moves to the new one, unless a proxy in
 * between does not lead there yet.
 */
export async function workingPrefix(
  { current, oldBase, newBase }: Record<'current' | 'oldBase' | 'newBase', string>,
  answers: (prefix: string) => Promise<boolean> = serverAnswers,
): Promise<string> {
  if (current === '' || current !== oldBase || oldBase === newBase) return current;
  for (const prefix of new Set([newBase, current, ''])) {
    if (await answers(prefix)) return prefix;
  }
  return newBase;
}

async function serverAnswers(prefix: string): Promise<boolean> {
  try {
    const reply = await fetch(`${location.origin}${prefix}/api/v1/auth/status`);
    return reply.ok && 'signedIn' in (await reply.json());
  } catch {
    return false;
  }
}
