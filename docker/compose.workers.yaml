# Teasarr with Redis and a worker. Set API_KEY and QUEUE_PASSWORD in .env, then run:
#   docker compose -f compose.yaml -f compose.workers.yaml up -d --build
# docs/workers.md shows a worker on another machine.
x-queue: &queue
  QUEUE_URL: redis://:${QUEUE_PASSWORD:?Set QUEUE_PASSWORD in docker/.env}@redis:6379
  API_KEY: ${API_KEY:?Set API_KEY in docker/.env}

services:
  teasarr:
    depends_on: [redis]
    environment: *queue

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    # Nothing in the queue needs to outlast Redis: the server puts back what is missing.
    command: [redis-server, --save, '', --requirepass, '${QUEUE_PASSWORD}']
    # For workers on other machines.
    #ports:
    #  - '6379:6379'

  worker:
    build: ..
    command: worker
    restart: unless-stopped
    depends_on: [redis, teasarr]
    environment:
      <<: *queue
      SERVER_URL: http://teasarr:7889
      WORKER_NAME: worker
      TZ: ${TZ:-}
    volumes:
      # Work in progress, and the worker's own yt-dlp.
      - worker-data:/config

volumes:
  worker-data:
