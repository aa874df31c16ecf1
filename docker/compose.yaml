# Copy .env.example to .env beside this file, fill it in, and run: docker compose up -d --build
# Put changes of your own, such as more mounts, in compose.override.yaml.
name: teasarr

services:
  teasarr:
    build: ..
    restart: unless-stopped
    environment:
      # Left empty, each is taken from /config/.env, or else has its default.
      PUID: ${PUID:-}
      PGID: ${PGID:-}
      UMASK: ${UMASK:-}
      TZ: ${TZ:-}
    ports:
      - '${HOST_PORT:-7889}:7889'
    volumes:
      - ${CONFIG_DIR:-../config}:/config
      # In this long form, a mistyped folder is an error instead of a new, empty library.
      - type: bind
        source: ${MEDIA_DIR:?Set MEDIA_DIR in docker/.env to the folder that holds your library}
        target: ${MEDIA_MOUNT:-/media}
