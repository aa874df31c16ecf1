# Teasarr behind Nginx. Put your host name in the mounted file, then run:
#   docker compose -f compose.yaml -f compose.nginx.yaml up -d --build
services:
  nginx:
    image: nginx:stable
    restart: unless-stopped
    depends_on:
      # Nginx looks up Teasarr's address only at its own start.
      teasarr:
        condition: service_started
        restart: true
    ports:
      - '80:80'
    volumes:
      - ./proxy/nginx-${PROXY_LAYOUT:-subdomain}.conf:/etc/nginx/conf.d/default.conf:ro
