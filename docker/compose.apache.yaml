# Teasarr behind Apache. Put your host name in the mounted file, then run:
#   docker compose -f compose.yaml -f compose.apache.yaml up -d --build
services:
  apache:
    image: httpd:2.4
    restart: unless-stopped
    depends_on: [teasarr]
    # The image's own configuration loads mod_headers and mod_alias, but no proxy module.
    command:
      - httpd-foreground
      - -C
      - LoadModule proxy_module modules/mod_proxy.so
      - -C
      - LoadModule proxy_http_module modules/mod_proxy_http.so
      - -c
      - Include conf/teasarr.conf
    ports:
      - '80:80'
    volumes:
      - ./proxy/apache-${PROXY_LAYOUT:-subdomain}.conf:/usr/local/apache2/conf/teasarr.conf:ro
