import fc from 'fast-check';
import { expect, it } from 'vitest';
import { route } from './prefix.js';

it.each([
  // How it arrives, the URL, the URL base, the proxy's prefix; then the prefix and URL in effect.
  ['directly at the root', '/movies/5', '/t', '', '', '/movies/5'],
  ['directly under the base', '/t/movies/5?a=b', '/t', '', '/t', '/movies/5?a=b'],
  ['kept and announced', '/t/movies', '/t', '/t', '/t', '/movies'],
  ['kept and announced, with no base', '/t/movies', '', '/t', '/t', '/movies'],
  ['stripped and announced', '/movies', '/t', '/t', '/t', '/movies'],
  ['under another prefix than the base', '/x/movies', '/t', '/x', '/x', '/movies'],
  ['with an outer prefix stripped', '/t/movies', '/t', '/apps', '/apps/t', '/movies'],
  ['with the whole announced and half stripped', '/t/movies', '/t', '/a/t', '/a/t', '/movies'],
  ['with a nested base that is half announced', '/a/t/movies', '/a/t', '/a', '/a/t', '/movies'],
  ['at a path that only begins like the base', '/tasks', '/t', '', '', '/tasks'],
  ['stripped of a prefix that is an own path', '/movies/5', '', '/movies', '/movies', '/movies/5'],
])('routes a request that arrives %s', (_, url, urlBase, forwarded, prefix, rest) => {
  expect(route(url, urlBase, forwarded)).toEqual({ prefix, url: rest, bare: false });
});

it('marks the prefix alone as bare, and keeps its query', () => {
  expect(route('/t?a=b', '/t', '')).toEqual({ prefix: '/t', url: '/?a=b', bare: true });
});

const seeded = { seed: 7889 };
const prefixes = fc.stringMatching(/^(\/x[a-c.]{0,2}){1,3}$/);
const paths = fc.stringMatching(/^\/(movies|api\/v1\/media|main\.js|)(\?[a-z/=]{0,8})?$/);

it('applies a prefix once, whether it is kept, stripped or direct', () => {
  const property = fc.property(prefixes, paths, (prefix, url) => {
    for (const routing of [
      route(prefix + url, prefix, ''),
      route(prefix + url, prefix, prefix),
      route(prefix + url, '', prefix),
      route(url, prefix, prefix),
      route(url, '', prefix),
    ]) {
      expect(routing).toEqual({ prefix, url, bare: false });
    }
  });
  fc.assert(property, seeded);
});

it('never sends a bare prefix to another site', () => {
  const tails = fc.stringMatching(/^(\?[/\\@:.a-z]{0,12})?$/);
  const property = fc.property(prefixes, fc.option(prefixes), tails, (base, forwarded, tail) => {
    const { prefix, url } = route(base + tail, base, forwarded ?? '');
    expect(new URL(prefix + url, 'http://nas.test').origin).toBe('http://nas.test');
  });
  fc.assert(property, seeded);
});
