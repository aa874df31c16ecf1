# Traefik's file provider, with Teasarr on a host name of its own. Add `tls` to the router for https.
# Traefik upgrades WebSockets and sends the forwarding headers by itself.
http:
  routers:
    teasarr:
      rule: Host(`teasarr.example.com`)
      service: teasarr
  services:
    teasarr:
      loadBalancer:
        servers:
          - url: http://teasarr:7889
