import type { FastifyHelmetOptions } from '@fastify/helmet';

const SELF = "'self'";

/** These govern a page. On each of its dozens of scripts they would only add half a kilobyte. */
export const PAGE_ONLY_HEADERS = [
  'content-security-policy',
  'x-dns-prefetch-control',
  'x-download-options',
  'x-frame-options',
  'x-permitted-cross-domain-policies',
  'x-xss-protection',
];

export const securityHeaders: FastifyHelmetOptions = {
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: [SELF],
      scriptSrc: [SELF],
      // Angular adds each component's styles as a style element.
      styleSrc: [SELF, "'unsafe-inline'"],
      imgSrc: [SELF, 'data:'],
      // The preview of a candidate, which loads only when the user opens it.
      frameSrc: ['https://www.youtube-nocookie.com'],
      objectSrc: ["'none'"],
      baseUri: [SELF],
      formAction: [SELF],
      // Home Assistant shows the UI in a frame of its own origin.
      frameAncestors: [SELF],
    },
  },
  // With `no-referrer`, browsers also blank the Origin header that the same-origin check reads.
  referrerPolicy: { policy: 'same-origin' },
  // TLS is the proxy's business, and over plain http browsers log errors about the other two.
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
};
