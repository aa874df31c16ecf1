/** Where to go after signing in. A link can name anything, so only a path in the app counts. */
export function returnTarget(wanted: string | null | undefined): string {
  const inApp = wanted && /^\/(?![/\\])[^\\\p{Cc}]*$/u.test(wanted);
  return inApp && !/^\/(login|setup)\b/.test(wanted) ? wanted : '/';
}
