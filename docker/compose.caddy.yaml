# Teasarr behind Caddy. Put your host name in the mounted file, then run:
#   docker compose -f compose.yaml -f compose.caddy.yaml up -d --build
services:
  caddy:
    image: caddy:2
    restart: unless-stopped
    depends_on: [teasarr]
    ports:
      - '80:80'
      - '443:443'
    volumes:
      - ./proxy/caddy-${PROXY_LAYOUT:-subdomain}.caddyfile:/etc/caddy/Caddyfile:ro
      # Caddy keeps its certificates here.
      - caddy-data:/data

volumes:
  caddy-data:
