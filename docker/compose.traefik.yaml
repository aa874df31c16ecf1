# Teasarr behind Traefik. Put your host name in the mounted file, then run:
#   docker compose -f compose.yaml -f compose.traefik.yaml up -d --build
services:
  traefik:
    image: traefik:v3
    restart: unless-stopped
    depends_on: [teasarr]
    command:
      - --entrypoints.web.address=:80
      - --providers.file.filename=/etc/traefik/teasarr.yaml
    ports:
      - '80:80'
    volumes:
      - ./proxy/traefik-${PROXY_LAYOUT:-subdomain}.yaml:/etc/traefik/teasarr.yaml:ro
