const MASK = '[hidden]';

/** Hides the given secrets, also where they are escaped for a URL or for JSON. */
export function hideSecrets(text: string, secrets: string[]): string {
  return secrets
    .filter(Boolean)
    .flatMap((secret) => [
      secret,
      encodeURIComponent(Buffer.from(secret).toString()),
      JSON.stringify(secret).slice(1, -1),
    ])
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
}

/** Hides what only looks like a secret, such as one that has since been replaced. */
export function hideLikelySecrets(text: string): string {
  return text
    .replace(
      /\b([a-z][a-z\d+]{1,15}:\/\/)(?:[^\s/]*@)?([^\s/?#"']*)([^\s"']*)/gi,
      (_, scheme, host, rest) =>
        /^https?:/i.test(scheme) ? scheme + host + (rest ? `/${MASK}` : '') : scheme + MASK,
    )
    .replace(/\b(Bearer|Basic) [\w+/=.~-]{8,}/g, `$1 ${MASK}`)
    .replace(/((?:key|token|secret|password|cookie)["']?\s*[=:]\s*["']?)[^\s"'&,]+/gi, `$1${MASK}`);
}
