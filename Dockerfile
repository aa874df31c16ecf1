# Any Debian image with Node and npm. yt-dlp needs Node 22 or later to solve YouTube's challenges.
ARG BASE_IMAGE=node:24-bookworm-slim

FROM ${BASE_IMAGE} AS build
# better-sqlite3 compiles where it finds no ready-made binary.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates g++ make python3
WORKDIR /source
COPY .npmrc package.json package-lock.json ./
COPY backend/package.json backend/
COPY frontend/package.json frontend/
# npm runs this script after an install, where it does nothing.
COPY backend/scripts/prepare.js backend/scripts/
RUN npm ci --include=dev --no-audit --no-fund
COPY . .
# The image holds what the npm package holds. A clone on a NAS may be readable by its owner alone.
RUN npm pack \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && mkdir /app \
  && tar -xzf teasarr-*.tgz -C /app --strip-components=1 \
  && cp docker/*.js /app/docker/ \
  && rm -rf node_modules/@teasarr node_modules/better-sqlite3/deps node_modules/better-sqlite3/build/Release/obj* \
  && mv node_modules /app/ \
  && chmod -R a+rX,go-w /app \
  && chmod a+x /app/docker/entrypoint.js

FROM ${BASE_IMAGE} AS yt-dlp
# The folder of a release. Its `yt-dlp` is Python, so it suits amd64 and arm64 alike.
ARG YTDLP_SOURCE=https://github.com/yt-dlp/yt-dlp/releases/latest/download
WORKDIR /release
# Unlike a cached RUN, ADD notices a new release.
ADD ${YTDLP_SOURCE}/yt-dlp ${YTDLP_SOURCE}/SHA2-256SUMS ./
RUN grep ' yt-dlp$' SHA2-256SUMS | sha256sum --check --strict && chmod 755 yt-dlp

FROM ${BASE_IMAGE}
LABEL org.opencontainers.image.title="Teasarr" \
  org.opencontainers.image.description="Gives every film and series in a home library the right trailer." \
  org.opencontainers.image.licenses="MIT"
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates ffmpeg python3 tini tzdata \
  && rm -rf /var/lib/apt/lists/*
COPY --from=yt-dlp /release/yt-dlp /usr/local/bin/yt-dlp
COPY --from=build /app /app
# A new named volume takes the mode of /config, and `user:` may name anyone.
RUN ln -s /app/docker/entrypoint.js /usr/local/bin/teasarr && install -d -m 1777 /config

# Without HOME, Node fails to find a home for a `user:` that /etc/passwd does not list.
ENV NODE_ENV=production APP_DATA_DIR=/config HOME=/tmp LANG=C.UTF-8
# Node makes four file operations at once, and a scan of a network share keeps sixteen going.
ENV UV_THREADPOOL_SIZE=20
VOLUME /config
EXPOSE 7889
HEALTHCHECK --interval=30s --timeout=15s --start-period=60s CMD ["node", "/app/docker/health-check.js"]
# With -s, tini also reaps when `init: true` puts another init above it.
ENTRYPOINT ["tini", "-s", "--", "teasarr"]
CMD ["serve"]
