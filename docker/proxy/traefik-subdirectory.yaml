# Traefik's file provider, with Teasarr in a sub-directory. Add `tls` to the router for https.
# Traefik upgrades WebSockets and sends the forwarding headers by itself.
http:
  routers:
    teasarr:
      rule: Host(`example.com`) && (Path(`/teasarr`) || PathPrefix(`/teasarr/`))
      middlewares: [teasarr-slash, teasarr-strip]
      service: teasarr
  middlewares:
    teasarr-slash:
      redirectRegex:
        regex: '^(https?://[^/]+)/teasarr(\?.*)?$'
        replacement: '${1}/teasarr/${2}'
    # This also sends X-Forwarded-Prefix.
    teasarr-strip:
      stripPrefix:
        prefixes: ['/teasarr']
  services:
    teasarr:
      loadBalancer:
        servers:
          - url: http://teasarr:7889
