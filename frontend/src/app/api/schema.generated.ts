// Written by `npm run api-types` from the OpenAPI document. Do not edit.

export interface paths {
  '/status': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** For health checks */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              /** @enum {string} */
              status: 'healthy';
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/status': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Who is signed in */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['AuthStatus'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/setup': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Create the admin */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            username: string;
            password: string;
            /** @description The set-up code from the log */
            code?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['AuthStatus'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/login': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sign in */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            username: string;
            password: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['AuthStatus'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/logout': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sign out */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/credentials': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Change the user name and password; every other session ends */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            currentPassword: string;
            username: string;
            password: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['AuthStatus'];
          };
        };
      };
    };
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/auth/api-key': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replace the API key with one of your making; no reply ever holds it */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            apiKey: string;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/live': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Live events over a WebSocket
     * @description Each message is one LiveEvent as JSON, and the first is `hello`.
     */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/live/sse': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Live events as a stream
     * @description Each message is one LiveEvent as JSON, and the first is `hello`.
     */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'text/event-stream': components['schemas']['LiveEvent'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/settings': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read the settings */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Settings'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Change settings */
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            urlBase?: string;
            /** @description How webhooks and workers reach this server */
            serverUrl?: string;
            trustedProxies?: string;
            /** @description Takes effect after a restart */
            port?: number;
            /** @description Takes effect after a restart */
            host?: string;
            /** @description Takes effect after a restart */
            umask?: string;
            /** @description Takes effect after a restart */
            timeZone?: string;
            logLevel?: string;
            authDisabled?: boolean;
            authProxies?: string;
            authHeader?: string;
            /** @description How long history is kept; 0 is for ever */
            historyDays?: number;
            /** @description How many daily backups are kept */
            backupsKept?: number;
            downloadsEnabled?: boolean;
            waitForMedia?: boolean;
            downloadPauseSeconds?: number;
            hardwareEncoding?: boolean;
            /** @description Takes effect after a restart */
            encodeConcurrency?: number;
            /** @description How long the recycle bin keeps a file; 0 is for ever */
            recycleDays?: number;
            /** @description Such as 18:00-23:00; empty for none */
            quietHours?: string;
            /** @description Bytes a second, such as 2M; empty for none */
            downloadRateLimit?: string;
            updateYtdlp?: boolean;
            ytdlpNightly?: boolean;
            /** @description Nothing is written to a disk with less than this free */
            minFreeSpaceMb?: number;
            /** @description Replace a file of Teasarr’s that no longer plays */
            replaceCorrupt?: boolean;
            /** @description Recycle Teasarr’s files once their title has gone */
            cleanUpRemoved?: boolean;
            /** @description Needed with any of authDisabled, authProxies, authHeader */
            currentPassword?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Settings'];
          };
        };
      };
    };
    trace?: never;
  };
  '/api/v1/forms/{form}/check': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Say which fields of a draft would be refused; nothing is saved or tried */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          form:
            | 'channel'
            | 'connection'
            | 'download'
            | 'profile'
            | 'proxy'
            | 'rename'
            | 'settings'
            | 'task'
            | 'trim'
            | 'view';
        };
        cookie?: never;
      };
      /** @description What saving would send; for rename, also the file’s `path` */
      requestBody: {
        content: {
          'application/json': {
            [key: string]: unknown;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              errors: {
                field: string;
                message: string;
              }[];
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/settings/tmdb': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Test a TMDB key or token, and save it */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            apiKey: string;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    post?: never;
    /** Remove the TMDB key */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/proxy/check': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** How this request arrived, and what is wrong with the proxy */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description Where a browser finds Teasarr, such as https://example.com/teasarr */
            address: string;
            /**
             * @description How live events arrive
             * @enum {string}
             */
            transport?: 'websocket' | 'sse' | 'none';
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ProxyCheck'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/proxy/configs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A config for each proxy, filled in for an address */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description Where a browser finds Teasarr, such as https://example.com/teasarr */
            address: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ProxyConfigs'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Versions, and what needs attention */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['System'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/about': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Where and on what Teasarr runs */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['About'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/licences': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The licences of Teasarr and its packages, as text */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/health': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The state of the tools and the cookies */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Health'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/ytdlp': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Install the latest yt-dlp, and keep it current */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              jobId: string;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/cookies': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Upload cookies */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /**
             * Format: byte
             * @description A Netscape cookie file, as base64
             */
            file: string;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    post?: never;
    /** Remove the uploaded cookies */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/workers': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The queue, and the workers that take downloads from it */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Workers'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/checks': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Run every health check */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['HealthCheck'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/diagnostics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Download a report without secrets */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/metrics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Metrics for Prometheus; takes the API key as a bearer token too */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/notifications': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the channels */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Channel'][];
          };
        };
      };
    };
    put?: never;
    /** Add a channel */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                /** @enum {string} */
                type: 'discord';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
              }
            | {
                /** @enum {string} */
                type: 'ntfy';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://ntfy.sh */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                topic?: string;
                /**
                 * @description An access token, or user:password
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'gotify';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'telegram';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://api.telegram.org */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
                chatId: string;
                /** @default  */
                threadId?: string;
              }
            | {
                /** @enum {string} */
                type: 'apprise';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                key?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                urls?: string;
                /** @default  */
                tag?: string;
              }
            | {
                /** @enum {string} */
                type: 'webhook';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              };
        };
      };
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Channel'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/notifications/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Change a channel */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                /** @enum {string} */
                type: 'discord';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
              }
            | {
                /** @enum {string} */
                type: 'ntfy';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://ntfy.sh */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                topic?: string;
                /**
                 * @description An access token, or user:password
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'gotify';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'telegram';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://api.telegram.org */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
                chatId: string;
                /** @default  */
                threadId?: string;
              }
            | {
                /** @enum {string} */
                type: 'apprise';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                key?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                urls?: string;
                /** @default  */
                tag?: string;
              }
            | {
                /** @enum {string} */
                type: 'webhook';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Channel'];
          };
        };
      };
    };
    post?: never;
    /** Remove a channel */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/notifications/test': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Send a test message with settings that need not be saved */
    post: {
      parameters: {
        query?: {
          /** @description Whose saved secrets to use */
          id?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                /** @enum {string} */
                type: 'discord';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
              }
            | {
                /** @enum {string} */
                type: 'ntfy';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://ntfy.sh */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                topic?: string;
                /**
                 * @description An access token, or user:password
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'gotify';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              }
            | {
                /** @enum {string} */
                type: 'telegram';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /** @default https://api.telegram.org */
                url?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
                chatId: string;
                /** @default  */
                threadId?: string;
              }
            | {
                /** @enum {string} */
                type: 'apprise';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                url: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                key?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                urls?: string;
                /** @default  */
                tag?: string;
              }
            | {
                /** @enum {string} */
                type: 'webhook';
                name: string;
                /**
                 * @default [
                 *       "downloaded",
                 *       "failed",
                 *       "review",
                 *       "site-blocked",
                 *       "health"
                 *     ]
                 */
                events?: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
                /**
                 * @description How long to gather events
                 * @default 60
                 */
                batchSeconds?: number;
                /** @default true */
                verifyTls?: boolean;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                webhookUrl?: string;
                /**
                 * @description Never sent back. Empty keeps the saved one
                 * @default
                 */
                token?: string;
              };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/notifications/{id}/test': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Send a test message to a channel */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List connections */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Connection'][];
          };
        };
      };
    };
    put?: never;
    /** Test a connection, save it and start its sync */
    post: {
      parameters: {
        query?: {
          /** @description Go on even if no library folder is usable */
          force?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'radarr' | 'sonarr';
                /** @description Where a browser reaches it, if not at `url` */
                externalUrl?: string;
                apiKey?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'plex' | 'jellyfin' | 'emby';
                /**
                 * @description Ids; empty is all
                 * @default []
                 */
                libraries?: string[];
                /** @description Plex only: skip a title if Plex streams a trailer of this resolution or more */
                skipStreamedFrom?: number;
                apiKey?: string;
                /** Format: uuid */
                signIn?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                /** @enum {string} */
                type: 'folder';
                path: string;
                /** @enum {string} */
                kind: 'movie' | 'series';
              };
        };
      };
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Connection'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read a connection */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Connection'];
          };
        };
      };
    };
    /** Change a connection */
    put: {
      parameters: {
        query?: {
          /** @description Go on even if no library folder is usable */
          force?: string;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'radarr' | 'sonarr';
                /** @description Where a browser reaches it, if not at `url` */
                externalUrl?: string;
                apiKey?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'plex' | 'jellyfin' | 'emby';
                /**
                 * @description Ids; empty is all
                 * @default []
                 */
                libraries?: string[];
                /** @description Plex only: skip a title if Plex streams a trailer of this resolution or more */
                skipStreamedFrom?: number;
                apiKey?: string;
                /** Format: uuid */
                signIn?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                /** @enum {string} */
                type: 'folder';
                path: string;
                /** @enum {string} */
                kind: 'movie' | 'series';
              };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Connection'];
          };
        };
      };
    };
    post?: never;
    /** Remove a connection; no file is touched */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/test': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Test a connection without saving it */
    post: {
      parameters: {
        query?: {
          /** @description Go on even if no library folder is usable */
          force?: string;
          /** @description Use this one’s saved key */
          id?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'radarr' | 'sonarr';
                /** @description Where a browser reaches it, if not at `url` */
                externalUrl?: string;
                apiKey?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                url: string;
                /** @default [] */
                pathMappings?: {
                  /** @description The path as the connection reports it */
                  from: string;
                  /** @description The same folder as Teasarr sees it */
                  to: string;
                }[];
                /**
                 * @description False accepts any certificate
                 * @default true
                 */
                verifyTls?: boolean;
                /** @enum {string} */
                type: 'plex' | 'jellyfin' | 'emby';
                /**
                 * @description Ids; empty is all
                 * @default []
                 */
                libraries?: string[];
                /** @description Plex only: skip a title if Plex streams a trailer of this resolution or more */
                skipStreamedFrom?: number;
                apiKey?: string;
                /** Format: uuid */
                signIn?: string;
              }
            | {
                name: string;
                /**
                 * @description Fetch trailers for titles as they appear
                 * @default true
                 */
                monitorNew?: boolean;
                /** @enum {string} */
                type: 'folder';
                path: string;
                /** @enum {string} */
                kind: 'movie' | 'series';
              };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ConnectionTest'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/plex-sign-ins': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Begin a Plex sign-in */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['PlexSignIn'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/plex-sign-ins/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the servers of a Plex sign-in */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['PlexServers'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/{id}/webhook': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read its webhook */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              url: string | null;
              lastEventAt: string | null;
            };
          };
        };
      };
    };
    /** Register a webhook in Radarr or Sonarr */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      /** @description Teasarr’s address with its URL base, used if SERVER_URL is not set */
      requestBody: {
        content: {
          'application/json': {
            /** Format: uri */
            address?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              url: string | null;
              lastEventAt: string | null;
            };
          };
        };
      };
    };
    post?: never;
    /** Remove its webhook */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/webhooks/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Take an event from Radarr or Sonarr */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            eventType: string;
            movie?: {
              id: number;
            };
            series?: {
              id: number;
            };
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/history': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List changes to titles, newest first */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
          mediaId?: number;
          /** @description Only events with a higher id */
          after?: number;
          change?:
            | 'added'
            | 'removed'
            | 'monitoring'
            | 'downloaded'
            | 'failed'
            | 'review'
            | 'no-match'
            | 'found'
            | 'lost'
            | 'renamed'
            | 'trimmed'
            | 'recycled'
            | 'restored'
            | 'pinned'
            | 'blocked';
          actor?: 'user' | 'api-key' | 'webhook' | 'task';
          /** @description Part of the title */
          q?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['HistoryEvent'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List titles, a page at a time */
    get: {
      parameters: {
        query?: {
          /** @description Words of the title; case and accents are ignored */
          q?: string;
          kind?: 'movie' | 'series';
          status?: components['schemas']['MediaStatusInput'];
          /** @description The id of a saved view */
          view?: number;
          monitored?: string;
          /** @description `relevance`: the very title that `q` names, then titles that start with it, then those with words that do, then the rest */
          sort?:
            | 'title'
            | '-title'
            | 'year'
            | '-year'
            | 'added'
            | '-added'
            | 'status'
            | '-status'
            | 'monitored'
            | '-monitored'
            | 'rating'
            | '-rating'
            | 'runtime'
            | '-runtime'
            | 'files'
            | '-files'
            | 'size'
            | '-size'
            | 'folder'
            | '-folder'
            | 'relevance';
          /** @description How many titles to pass over */
          offset?: number;
          limit?: number;
          /** @description `next` from the page before */
          cursor?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['MediaSummary'][];
              total: number;
              next: string | null;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/ids': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List only the ids of titles */
    get: {
      parameters: {
        query?: {
          /** @description Words of the title; case and accents are ignored */
          q?: string;
          kind?: 'movie' | 'series';
          status?: components['schemas']['MediaStatusInput'];
          /** @description The id of a saved view */
          view?: number;
          monitored?: string;
          /** @description `relevance`: the very title that `q` names, then titles that start with it, then those with words that do, then the rest */
          sort?:
            | 'title'
            | '-title'
            | 'year'
            | '-year'
            | 'added'
            | '-added'
            | 'status'
            | '-status'
            | 'monitored'
            | '-monitored'
            | 'rating'
            | '-rating'
            | 'runtime'
            | '-runtime'
            | 'files'
            | '-files'
            | 'size'
            | '-size'
            | 'folder'
            | '-folder'
            | 'relevance';
          /** @description How many titles to pass over */
          offset?: number;
          limit?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': number[];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/position': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Where a title stands in a list, and between which others */
    get: {
      parameters: {
        query?: {
          /** @description Words of the title; case and accents are ignored */
          q?: string;
          kind?: 'movie' | 'series';
          status?: components['schemas']['MediaStatusInput'];
          /** @description The id of a saved view */
          view?: number;
          monitored?: string;
          /** @description `relevance`: the very title that `q` names, then titles that start with it, then those with words that do, then the rest */
          sort?:
            | 'title'
            | '-title'
            | 'year'
            | '-year'
            | 'added'
            | '-added'
            | 'status'
            | '-status'
            | 'monitored'
            | '-monitored'
            | 'rating'
            | '-rating'
            | 'runtime'
            | '-runtime'
            | 'files'
            | '-files'
            | 'size'
            | '-size'
            | 'folder'
            | '-folder'
            | 'relevance';
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              /** @description How many titles of the list stand before it */
              index: number;
              previous?: components['schemas']['MediaSummary'];
              next?: components['schemas']['MediaSummary'];
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read a title */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['MediaDetail'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Monitor a title, or stop */
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            monitored: boolean;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['MediaDetail'];
          };
        };
      };
    };
    trace?: never;
  };
  '/api/v1/media/{id}/scan': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Read a title’s folder again */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['MediaDetail'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/poster': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A title’s poster */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/backdrop': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A title’s backdrop */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/video': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Play a trailer; ranges are supported */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/connections/{id}/sync': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sync one connection now */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              jobId: string;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/settings/stats': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Counters for dashboards */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              movies_count: number;
              movies_monitored: number;
              series_count: number;
              series_monitored: number;
              /** @description Trailers on disk that Teasarr wrote */
              trailers_downloaded: number;
              /** @description Titles that have a trailer, whoever put it there */
              trailers_detected: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/batches': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Act on many titles */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                /** @enum {string} */
                action: 'monitor' | 'unmonitor';
                selection: components['schemas']['SelectionInput'];
              }
            | {
                /** @enum {string} */
                action: 'download';
                selection: components['schemas']['SelectionInput'];
                profileId: number;
              }
            | {
                /** @enum {string} */
                action: 'remove';
                selection: components['schemas']['SelectionInput'];
                /**
                 * @description Also files that Teasarr did not write
                 * @default false
                 */
                includeFound?: boolean;
                /**
                 * @description Otherwise they are downloaded again
                 * @default true
                 */
                unmonitor?: boolean;
              };
        };
      };
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Batch'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/batches/preview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Count a selection’s titles and files */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            selection: components['schemas']['SelectionInput'];
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Holdings'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/batches/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** What a batch has done */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Batch'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/batches/{id}/undo': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Take a batch back, with a new batch */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Batch'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/filters/fields': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List what a filter can ask */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['FilterField'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/filters/count': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Count the titles that pass a filter */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            filter: components['schemas']['FilterGroupInput'];
            kind?: ('movie' | 'series') | null;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              count: number;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/views': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List saved views */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['View'][];
          };
        };
      };
    };
    put?: never;
    /** Save a view */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name: string;
            /** @default null */
            kind?: ('movie' | 'series') | null;
            filter: components['schemas']['FilterGroupInput'];
          };
        };
      };
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['View'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/views/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replace a view */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name: string;
            /** @default null */
            kind?: ('movie' | 'series') | null;
            filter: components['schemas']['FilterGroupInput'];
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['View'];
          };
        };
      };
    };
    post?: never;
    /** Delete a view */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List profiles */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'][];
          };
        };
      };
    };
    put?: never;
    /** Add a profile */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name: string;
            /** @description If off, it is used only when asked for */
            enabled?: boolean;
            /** @description The highest goes first */
            priority?: number;
            filter?: components['schemas']['FilterGroupInput'];
            /** @description Relative to the film’s folder, or the trailer folder */
            movieFileName?: string;
            /** @description Relative to the series’ folder, or the trailer folder */
            seriesFileName?: string;
            /** @description Empty for the title’s own folder */
            trailerFolder?: string;
            /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
            languages?: string[];
            /** @description Look monthly for a better language, and swap it in */
            replaceFallbacks?: boolean;
            /** @description How many videos of each kind a title should have */
            counts?: {
              trailer: number;
              teaser: number;
              clip: number;
              featurette: number;
              'behind-the-scenes': number;
            };
            /** @description One for each season that has a folder */
            seasonTrailers?: boolean;
            /** @description What to search YouTube for; empty for the usual words */
            searchQuery?: string;
            /** @description All must be in a video’s name; `a||b` is either */
            includeWords?: string[];
            /** @description None may be in a video’s name; `a&&b` is both together */
            excludeWords?: string[];
            /** @description Names, @handles or ids; if any is given, no other will do */
            allowedChannels?: string[];
            blockedChannels?: string[];
            /** @description For trailers and teasers; null leaves it to the ranker */
            minSeconds?: number | null;
            maxSeconds?: number | null;
            /** @enum {string} */
            container?: 'mp4' | 'mkv' | 'webm';
            /** @enum {string} */
            videoCodec?: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
            /** @enum {string} */
            audioCodec?: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
            /**
             * @description 0 is the best there is
             * @enum {number}
             */
            maxResolution?: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
            /** @description Look monthly for a sharper copy of a small trailer */
            upgradeResolution?: boolean;
            /** @description Embedded in the file, in the form that its container takes; none if empty */
            subtitleLanguages?: string[];
            /** @description Accept the site’s machine-made captions */
            automaticSubtitles?: boolean;
            embedMetadata?: boolean;
            /** @description In percent */
            volume?: number;
            normaliseLoudness?: boolean;
            /** @description Cut a silent tail */
            trimSilence?: boolean;
            cropBlackBars?: boolean;
            /** @description Cut what SponsorBlock marks as an advert, intro or outro */
            sponsorBlock?: boolean;
            /** @description Extra options, as typed in a shell */
            ytdlpOptions?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/presets': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List presets */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ProfilePreset'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/placeholders': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List what a file name or a trailer folder can hold */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              token: string;
              meaning: string;
            }[];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/preview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Show what a draft would do; nothing is saved */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description If off, it is used only when asked for */
            enabled?: boolean;
            /** @description The highest goes first */
            priority?: number;
            filter?: components['schemas']['FilterGroupInput'];
            /** @description Relative to the film’s folder, or the trailer folder */
            movieFileName?: string;
            /** @description Relative to the series’ folder, or the trailer folder */
            seriesFileName?: string;
            /** @description Empty for the title’s own folder */
            trailerFolder?: string;
            /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
            languages?: string[];
            /** @description Look monthly for a better language, and swap it in */
            replaceFallbacks?: boolean;
            /** @description How many videos of each kind a title should have */
            counts?: {
              trailer: number;
              teaser: number;
              clip: number;
              featurette: number;
              'behind-the-scenes': number;
            };
            /** @description One for each season that has a folder */
            seasonTrailers?: boolean;
            /** @description What to search YouTube for; empty for the usual words */
            searchQuery?: string;
            /** @description All must be in a video’s name; `a||b` is either */
            includeWords?: string[];
            /** @description None may be in a video’s name; `a&&b` is both together */
            excludeWords?: string[];
            /** @description Names, @handles or ids; if any is given, no other will do */
            allowedChannels?: string[];
            blockedChannels?: string[];
            /** @description For trailers and teasers; null leaves it to the ranker */
            minSeconds?: number | null;
            maxSeconds?: number | null;
            /** @enum {string} */
            container?: 'mp4' | 'mkv' | 'webm';
            /** @enum {string} */
            videoCodec?: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
            /** @enum {string} */
            audioCodec?: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
            /**
             * @description 0 is the best there is
             * @enum {number}
             */
            maxResolution?: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
            /** @description Look monthly for a sharper copy of a small trailer */
            upgradeResolution?: boolean;
            /** @description Embedded in the file, in the form that its container takes; none if empty */
            subtitleLanguages?: string[];
            /** @description Accept the site’s machine-made captions */
            automaticSubtitles?: boolean;
            embedMetadata?: boolean;
            /** @description In percent */
            volume?: number;
            normaliseLoudness?: boolean;
            /** @description Cut a silent tail */
            trimSilence?: boolean;
            cropBlackBars?: boolean;
            /** @description Cut what SponsorBlock marks as an advert, intro or outro */
            sponsorBlock?: boolean;
            /** @description Extra options, as typed in a shell */
            ytdlpOptions?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ProfilePreview'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/import': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Add the profiles in an exported file, switched off: all of them, or none */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description The file’s text: one profile or a list */
            text: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'][];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read a profile */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    /** Delete a profile; its files stay */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    /** Change a profile; files already there stay as they are */
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name?: string;
            /** @description If off, it is used only when asked for */
            enabled?: boolean;
            /** @description The highest goes first */
            priority?: number;
            filter?: components['schemas']['FilterGroupInput'];
            /** @description Relative to the film’s folder, or the trailer folder */
            movieFileName?: string;
            /** @description Relative to the series’ folder, or the trailer folder */
            seriesFileName?: string;
            /** @description Empty for the title’s own folder */
            trailerFolder?: string;
            /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
            languages?: string[];
            /** @description Look monthly for a better language, and swap it in */
            replaceFallbacks?: boolean;
            /** @description How many videos of each kind a title should have */
            counts?: {
              trailer: number;
              teaser: number;
              clip: number;
              featurette: number;
              'behind-the-scenes': number;
            };
            /** @description One for each season that has a folder */
            seasonTrailers?: boolean;
            /** @description What to search YouTube for; empty for the usual words */
            searchQuery?: string;
            /** @description All must be in a video’s name; `a||b` is either */
            includeWords?: string[];
            /** @description None may be in a video’s name; `a&&b` is both together */
            excludeWords?: string[];
            /** @description Names, @handles or ids; if any is given, no other will do */
            allowedChannels?: string[];
            blockedChannels?: string[];
            /** @description For trailers and teasers; null leaves it to the ranker */
            minSeconds?: number | null;
            maxSeconds?: number | null;
            /** @enum {string} */
            container?: 'mp4' | 'mkv' | 'webm';
            /** @enum {string} */
            videoCodec?: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
            /** @enum {string} */
            audioCodec?: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
            /**
             * @description 0 is the best there is
             * @enum {number}
             */
            maxResolution?: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
            /** @description Look monthly for a sharper copy of a small trailer */
            upgradeResolution?: boolean;
            /** @description Embedded in the file, in the form that its container takes; none if empty */
            subtitleLanguages?: string[];
            /** @description Accept the site’s machine-made captions */
            automaticSubtitles?: boolean;
            embedMetadata?: boolean;
            /** @description In percent */
            volume?: number;
            normaliseLoudness?: boolean;
            /** @description Cut a silent tail */
            trimSilence?: boolean;
            cropBlackBars?: boolean;
            /** @description Cut what SponsorBlock marks as an advert, intro or outro */
            sponsorBlock?: boolean;
            /** @description Extra options, as typed in a shell */
            ytdlpOptions?: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'];
          };
        };
      };
    };
    trace?: never;
  };
  '/api/v1/profiles/{id}/duplicate': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Add a copy, switched off */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Profile'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/profiles/{id}/export': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A profile as a file to import */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['ProfileSettings'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/standings': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Where a title stands, and why */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Standing'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/downloads': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Download now */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description The first that fits, unless given */
            profileId?: number;
            kind?: components['schemas']['VideoKindInput'];
            /**
             * @description 0 is the title as a whole
             * @default 0
             */
            season?: number;
            /**
             * Format: uri
             * @description Pin this video; it replaces one that Teasarr wrote
             */
            url?: string;
          } | null;
        };
      };
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              jobId: string;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/search': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Find candidates with other words */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description The first that fits, unless given */
            profileId?: number;
            kind?: components['schemas']['VideoKindInput'];
            /**
             * @description 0 is the title as a whole
             * @default 0
             */
            season?: number;
            query: string;
          };
        };
      };
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              jobId: string;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/case': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The case, for `teasarr pick` */
    get: {
      parameters: {
        query?: {
          /** @description The first that fits, unless given */
          profileId?: number;
          kind?: components['schemas']['VideoKindInput'];
          /** @description 0 is the title as a whole */
          season?: number;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/pin': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Forget a pinned video */
    delete: {
      parameters: {
        query?: {
          /** @description The first that fits, unless given */
          profileId?: number;
          kind?: components['schemas']['VideoKindInput'];
          /** @description 0 is the title as a whole */
          season?: number;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/{id}/blocks': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List blocked videos */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['BlockedVideo'][];
          };
        };
      };
    };
    put?: never;
    /** Never pick this video for this title */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** Format: uri */
            url: string;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    /** Lift a block */
    delete: {
      parameters: {
        query: {
          url: string;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/wrong': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Recycle a file, block its video and fetch the next */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/downloads/preview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List what would be fetched now, and why */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['PreviewItem'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/review': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List titles with doubtful candidates */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['ReviewItem'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/media/summaries': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Titles by id, such as those that jobs name */
    get: {
      parameters: {
        query: {
          /** @description Up to 200 ids, with commas between */
          ids: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['MediaSummary'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/downloads/pause': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Start no more downloads until they are resumed */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/downloads/resume': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Resume downloads */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/site-pause': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** End the site pause early */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/overview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Coverage, downloads by day, the newest trailers, and what needs attention */
    get: {
      parameters: {
        query?: {
          /** @description Where days begin and end */
          timeZone?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Overview'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/downloads/backlog': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** How much is left to fetch, and when that will end */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Backlog'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/wizard': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Note the set-up guide’s step, and queue nothing until it ends */
    put: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            step: components['schemas']['WizardStepInput'];
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    post?: never;
    /** End the set-up guide, and queue what is due */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/faulty': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List files that are unplayable or portrait */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['FaultyFile'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/probe': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** What a file holds */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['FileDetails'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/rename': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Rename a file within its folder */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name: string;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/trim': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Trim a file; the original is recycled */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            start: number;
            end: number;
          };
        };
      };
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Move a file to the recycle bin */
    delete: {
      parameters: {
        query?: {
          /** @description Also stop monitoring the title */
          unmonitor?: string;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/playback': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** How a player can play a file */
    get: {
      parameters: {
        query?: {
          /** @description What the player plays, as container/codec pairs with commas between */
          plays?: string;
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Playback'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/trailers/{id}/remuxed': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Play a copy in another container; ranges are supported */
    get: {
      parameters: {
        query: {
          container: 'mp4' | 'webm';
          audio: 'copy' | 'convert';
        };
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/system/encoders': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the encoder that each video codec gets */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['EncoderState'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/recycle-bin': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List removed files */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['RecycledFile'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    /** Empty the bin */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/recycle-bin/{id}/restore': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Put a file back */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/recycle-bin/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Delete a file for good */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: number;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/backups': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List backups */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Backup'][];
          };
        };
      };
    };
    put?: never;
    /** Back up now */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Backup'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/backups/upload': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Add a backup, sent as application/octet-stream */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        201: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Backup'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/backups/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Download a backup, which holds every secret */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          name: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    /** Delete a backup */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          name: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/backups/{name}/restore': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Check a backup, then restart with it */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          name: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/import/trailarr': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Import from Trailarr */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            /** @description Trailarr’s data folder */
            folder: string;
            /** @default false */
            dryRun?: boolean;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TrailarrReport'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/logs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read the log, newest first */
    get: {
      parameters: {
        query?: {
          jobId?: string;
          /** @description This level and above: trace, debug, info, warn, error, fatal */
          level?: string;
          /** @description Text in the line, in any case */
          q?: string;
          limit?: number;
          cursor?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['LogEntry'][];
              next: string | null;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/scheduler/status': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Status and statistics */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['SchedulerStatus'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/scheduler/runs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Completed and failed jobs over time */
    get: {
      parameters: {
        query?: {
          /** @description A day before now unless given */
          since?: string;
          /** @description The length of each step, such as 15m */
          bucket?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              /** Format: date-time */
              at: string;
              completed: number;
              failed: number;
            }[];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/scheduler/preview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A schedule in words, with its next runs */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json':
            | {
                /** @description Milliseconds, or text such as 15m */
                every: number | string;
                /** @description Milliseconds, or text such as 15m */
                delay?: number | string;
              }
            | {
                cron: string;
                timeZone?: string;
              }
            | {
                at: string;
              }
            | {
                /** @description Milliseconds, or text such as 15m */
                after: number | string;
              };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['SchedulePreview'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/tasks': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List tasks */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'][];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/tasks/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Get a task */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    /** Remove a task */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Done */
        204: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    options?: never;
    head?: never;
    /** Edit a task */
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            name?: string;
            schedule?:
              | {
                  /** @description Milliseconds, or text such as 15m */
                  every: number | string;
                  /** @description Milliseconds, or text such as 15m */
                  delay?: number | string;
                }
              | {
                  cron: string;
                  timeZone?: string;
                }
              | {
                  at: string;
                }
              | {
                  /** @description Milliseconds, or text such as 15m */
                  after: number | string;
                };
            /** @description Refused for a task that runs a module */
            args?: unknown;
            timeout?: (number | string) | null;
            retries?: number;
            catchUp?: boolean;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'];
          };
        };
      };
    };
    trace?: never;
  };
  '/api/v1/tasks/{id}/run': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Run a task now */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              jobId: string;
            };
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/tasks/{id}/pause': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Pause a task */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/tasks/{id}/resume': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Resume a task */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/tasks/{id}/cancel': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Cancel a task’s queued and running jobs */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['TaskOverview'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/jobs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List jobs: running, then queued in order, then finished, newest first */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
          /** @description Any of queued, running, completed, failed, cancelled, with commas between */
          status?: string | string[];
          queue?: string;
          handler?: string;
          taskId?: string;
          /** @description Text in the label, handler or error */
          q?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['Job'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/jobs/history': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List finished jobs, newest first */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
          /** @description Any of queued, running, completed, failed, cancelled, with commas between */
          status?: string | string[];
          queue?: string;
          handler?: string;
          taskId?: string;
          /** @description Text in the label, handler or error */
          q?: string;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['Job'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/jobs/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Get a job */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Job'];
          };
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Change a queued job’s priority; higher runs first */
    patch: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody: {
        content: {
          'application/json': {
            priority: number;
          };
        };
      };
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Job'];
          };
        };
      };
    };
    trace?: never;
  };
  '/api/v1/jobs/{id}/top': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Make a queued job the next of its queue */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Job'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/jobs/{id}/cancel': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Cancel a job */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Job'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/jobs/{id}/retry': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Queue a failed or cancelled job again, as a new job */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path: {
          id: string;
        };
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        202: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': components['schemas']['Job'];
          };
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/dead-letters': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List jobs that failed for good */
    get: {
      parameters: {
        query?: {
          limit?: number;
          offset?: number;
        };
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              items: components['schemas']['Job'][];
              total: number;
            };
          };
        };
      };
    };
    put?: never;
    post?: never;
    /** Clear the dead letters */
    delete: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content: {
            'application/json': {
              cleared: number;
            };
          };
        };
      };
    };
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/scheduler/events': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Job and task events as a stream
     * @description Each is JSON with a `type`: hello, heartbeat, job, jobs-queued, task, task-removed, dead-letter-removed or dead-letters-cleared.
     */
    get: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody?: never;
      responses: {
        /** @description Default Response */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    CandidateInput: {
      id: string;
      source: string;
      title: string;
      url: string | null;
      channel: string | null;
      duration: number | null;
      score: number;
      /** @enum {string} */
      outcome: 'downloaded' | 'failed' | 'rejected' | 'doubtful' | 'blocked' | 'untried';
      /** @description The language that it is taken to be in */
      spoken: string | null;
      /** @description Why fetching it failed */
      error: string | null;
      reasons: {
        text: string;
        points: number;
        rejects: boolean;
      }[];
    };
    PlaybackInput: {
      /** @description What to play, relative to the app's base address */
      url: string | null;
      /** @description The address leads to a copy, made when it is first asked for */
      remuxed: boolean;
      /** @description Why there is nothing to play */
      reason: string | null;
    };
    JobInput: {
      id: string;
      handler: string;
      taskId: string | null;
      key: string | null;
      label: string | null;
      queue: string;
      args: unknown;
      priority: number;
      /** @enum {string} */
      status: 'queued' | 'running' | 'completed' | 'failed' | 'cancelled';
      attempt: number;
      progress:
        | ({
            percent?: number;
            stage?: string;
            message?: string;
          } & {
            [key: string]: unknown;
          })
        | null;
      result: unknown;
      error: string | null;
      /** Format: date-time */
      createdAt: string;
      /** Format: date-time */
      runAt: string;
      startedAt: string | null;
      finishedAt: string | null;
    };
    TaskInput: {
      id: string;
      name: string;
      handler: string;
      args: unknown;
      module: {
        module: string;
        export: string;
      } | null;
      /** @description The program declares it at each start, so it cannot be removed */
      declared: boolean;
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      /** @description The schedule in words */
      description: string;
      /** @description In milliseconds */
      timeout: number | null;
      retries: number;
      executor: string;
      queue: string;
      catchUp: boolean;
      paused: boolean;
      nextRunAt: string | null;
      lastRunAt: string | null;
    };
    TaskOverviewInput: {
      id: string;
      name: string;
      handler: string;
      args: unknown;
      module: {
        module: string;
        export: string;
      } | null;
      /** @description The program declares it at each start, so it cannot be removed */
      declared: boolean;
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      /** @description The schedule in words */
      description: string;
      /** @description In milliseconds */
      timeout: number | null;
      retries: number;
      executor: string;
      queue: string;
      catchUp: boolean;
      paused: boolean;
      nextRunAt: string | null;
      lastRunAt: string | null;
      /** @description The running job, or else the next queued one */
      activeJob: components['schemas']['JobInput'] | null;
      /** @description The last five that ended, newest first */
      recentJobs: components['schemas']['JobInput'][];
    };
    SchedulerStatusInput: {
      running: boolean;
      startedAt: string | null;
      /** @description In milliseconds */
      uptime: number;
      jobs: {
        queued: number;
        running: number;
        completed: number;
        failed: number;
        cancelled: number;
      };
      deadLetters: number;
      /** @description From 0 to 1 */
      successRate: number | null;
      tasks: {
        [key: string]: {
          completed: number;
          failed: number;
          cancelled: number;
          /** @description From 0 to 1 */
          successRate: number | null;
          averageDuration: number | null;
        };
      };
    };
    SchedulePreviewInput: {
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      description: string;
      nextRuns: string[];
    };
    /** @enum {string} */
    VideoKindInput: 'trailer' | 'teaser' | 'clip' | 'featurette' | 'behind-the-scenes';
    /**
     * @description `missing`: wanted, and next in line. `failed`: no good video yet; it will be tried again. `streamed`: Plex streams a trailer for it, so none is downloaded. `review`: its candidates are doubtful, and need a person. `waiting`: the film or first episode is not there yet. `unknown`: its folder cannot be seen. `unmonitored`: it is not monitored, or no enabled profile wants a trailer for it.
     * @enum {string}
     */
    MediaStatusInput:
      | 'downloaded'
      | 'streamed'
      | 'downloading'
      | 'missing'
      | 'review'
      | 'failed'
      | 'waiting'
      | 'unknown'
      | 'unmonitored';
    MediaSummaryInput: {
      id: number;
      /** @enum {string} */
      kind: 'movie' | 'series';
      title: string;
      year: number | null;
      monitored: boolean;
      status: components['schemas']['MediaStatusInput'];
      /** @description Relative to the app's base address */
      posterUrl: string | null;
      folder: string;
      /** Format: date-time */
      addedAt: string;
      rating: number | null;
      /** @description In minutes */
      runtime: number | null;
      /** @description Its trailers and extras */
      fileCount: number;
      fileBytes: number;
    };
    TrailerInput: {
      id: number;
      /** @description Relative to the title's folder, or absolute in a separate one */
      path: string;
      /** @enum {string} */
      origin: 'downloaded' | 'found';
      profileId: number | null;
      kind: components['schemas']['VideoKindInput'];
      /** @description 0 is the title as a whole */
      season: number;
      language: string | null;
      /** @description What the last check of files found wrong with it */
      fault: string | null;
      /** @description It is not in the most wanted language */
      isFallback: boolean;
      size: number;
      /** Format: date-time */
      addedAt: string;
      /** @description Relative to the app's base address */
      streamUrl: string;
      /** @description Where it was downloaded from */
      videoUrl: string | null;
      videoTitle: string | null;
      /** @description In seconds */
      duration: number | null;
      width: number | null;
      height: number | null;
      videoCodec: string | null;
      audioCodec: string | null;
    };
    MediaDetailInput: {
      id: number;
      /** @enum {string} */
      kind: 'movie' | 'series';
      title: string;
      year: number | null;
      monitored: boolean;
      status: components['schemas']['MediaStatusInput'];
      /** @description Relative to the app's base address */
      posterUrl: string | null;
      folder: string;
      /** Format: date-time */
      addedAt: string;
      rating: number | null;
      /** @description In minutes */
      runtime: number | null;
      /** @description Its trailers and extras */
      fileCount: number;
      fileBytes: number;
      originalTitle: string | null;
      overview: string | null;
      studio: string | null;
      genres: string[];
      tmdbId: number | null;
      tvdbId: number | null;
      imdbId: string | null;
      backdropUrl: string | null;
      connections: {
        id: number;
        name: string;
        /** @description The title’s page in Radarr or Sonarr */
        pageUrl: string | null;
      }[];
      trailers: components['schemas']['TrailerInput'][];
    };
    /** @description `GET filters/fields` lists the fields and operators. */
    FilterRuleInput: {
      field: string;
      operator: string;
      value?: (string | number | boolean) | null;
    };
    /** @description A group without rules matches every title. */
    FilterGroupInput: {
      /** @enum {string} */
      match: 'all' | 'any';
      rules: (
        components['schemas']['FilterRuleInput'] | components['schemas']['FilterGroupInput']
      )[];
    };
    FilterFieldInput: {
      field: string;
      label: string;
      /** @enum {string} */
      type: 'text' | 'number' | 'boolean' | 'date' | 'list';
      operators: {
        operator: string;
        label: string;
        needsValue: boolean;
      }[];
      viewsOnly: boolean;
    };
    ProfileSettingsInput: {
      name: string;
      /** @description If off, it is used only when asked for */
      enabled: boolean;
      /** @description The highest goes first */
      priority: number;
      filter: components['schemas']['FilterGroupInput'];
      /** @description Relative to the film’s folder, or the trailer folder */
      movieFileName: string;
      /** @description Relative to the series’ folder, or the trailer folder */
      seriesFileName: string;
      /** @description Empty for the title’s own folder */
      trailerFolder: string;
      /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
      languages: string[];
      /** @description Look monthly for a better language, and swap it in */
      replaceFallbacks: boolean;
      /** @description How many videos of each kind a title should have */
      counts: {
        trailer: number;
        teaser: number;
        clip: number;
        featurette: number;
        'behind-the-scenes': number;
      };
      /** @description One for each season that has a folder */
      seasonTrailers: boolean;
      /** @description What to search YouTube for; empty for the usual words */
      searchQuery: string;
      /** @description All must be in a video’s name; `a||b` is either */
      includeWords: string[];
      /** @description None may be in a video’s name; `a&&b` is both together */
      excludeWords: string[];
      /** @description Names, @handles or ids; if any is given, no other will do */
      allowedChannels: string[];
      blockedChannels: string[];
      /** @description For trailers and teasers; null leaves it to the ranker */
      minSeconds: number | null;
      maxSeconds: number | null;
      /** @enum {string} */
      container: 'mp4' | 'mkv' | 'webm';
      /** @enum {string} */
      videoCodec: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
      /** @enum {string} */
      audioCodec: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
      /**
       * @description 0 is the best there is
       * @enum {number}
       */
      maxResolution: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
      /** @description Look monthly for a sharper copy of a small trailer */
      upgradeResolution: boolean;
      /** @description Embedded in the file, in the form that its container takes; none if empty */
      subtitleLanguages: string[];
      /** @description Accept the site’s machine-made captions */
      automaticSubtitles: boolean;
      embedMetadata: boolean;
      /** @description In percent */
      volume: number;
      normaliseLoudness: boolean;
      /** @description Cut a silent tail */
      trimSilence: boolean;
      cropBlackBars: boolean;
      /** @description Cut what SponsorBlock marks as an advert, intro or outro */
      sponsorBlock: boolean;
      /** @description Extra options, as typed in a shell */
      ytdlpOptions: string;
    };
    ProfileInput: {
      name: string;
      /** @description If off, it is used only when asked for */
      enabled: boolean;
      /** @description The highest goes first */
      priority: number;
      filter: components['schemas']['FilterGroupInput'];
      /** @description Relative to the film’s folder, or the trailer folder */
      movieFileName: string;
      /** @description Relative to the series’ folder, or the trailer folder */
      seriesFileName: string;
      /** @description Empty for the title’s own folder */
      trailerFolder: string;
      /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
      languages: string[];
      /** @description Look monthly for a better language, and swap it in */
      replaceFallbacks: boolean;
      /** @description How many videos of each kind a title should have */
      counts: {
        trailer: number;
        teaser: number;
        clip: number;
        featurette: number;
        'behind-the-scenes': number;
      };
      /** @description One for each season that has a folder */
      seasonTrailers: boolean;
      /** @description What to search YouTube for; empty for the usual words */
      searchQuery: string;
      /** @description All must be in a video’s name; `a||b` is either */
      includeWords: string[];
      /** @description None may be in a video’s name; `a&&b` is both together */
      excludeWords: string[];
      /** @description Names, @handles or ids; if any is given, no other will do */
      allowedChannels: string[];
      blockedChannels: string[];
      /** @description For trailers and teasers; null leaves it to the ranker */
      minSeconds: number | null;
      maxSeconds: number | null;
      /** @enum {string} */
      container: 'mp4' | 'mkv' | 'webm';
      /** @enum {string} */
      videoCodec: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
      /** @enum {string} */
      audioCodec: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
      /**
       * @description 0 is the best there is
       * @enum {number}
       */
      maxResolution: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
      /** @description Look monthly for a sharper copy of a small trailer */
      upgradeResolution: boolean;
      /** @description Embedded in the file, in the form that its container takes; none if empty */
      subtitleLanguages: string[];
      /** @description Accept the site’s machine-made captions */
      automaticSubtitles: boolean;
      embedMetadata: boolean;
      /** @description In percent */
      volume: number;
      normaliseLoudness: boolean;
      /** @description Cut a silent tail */
      trimSilence: boolean;
      cropBlackBars: boolean;
      /** @description Cut what SponsorBlock marks as an advert, intro or outro */
      sponsorBlock: boolean;
      /** @description Extra options, as typed in a shell */
      ytdlpOptions: string;
      id: number;
      warnings: string[];
    };
    ProfilePresetInput: {
      name: string;
      description: string;
      settings: components['schemas']['ProfileSettingsInput'];
    };
    ProfilePreviewInput: {
      /** @description Where an invented film’s trailer would go */
      movie: string;
      series: string;
      warnings: string[];
      /** @description How many titles pass the filter */
      matching: number;
    };
    /** @enum {string} */
    WizardStepInput: 'connect' | 'paths' | 'language' | 'tmdb' | 'preview';
    AuthStatusInput: {
      /** @description No admin exists yet */
      setupRequired: boolean;
      /** @description Set-up from this address needs the code from the log */
      setupCodeRequired: boolean;
      signedIn: boolean;
      username: string | null;
      method: ('session' | 'api-key' | 'proxy' | 'disabled') | null;
    };
    BackupInput: {
      name: string;
      /** @enum {string} */
      reason: 'daily' | 'manual' | 'migration' | 'restore' | 'upload';
      size: number;
      /** Format: date-time */
      createdAt: string;
    };
    SelectionInput:
      | {
          ids: number[];
        }
      | {
          filter: {
            /** @description Words of the title; case and accents are ignored */
            q?: string;
            /** @enum {string} */
            kind?: 'movie' | 'series';
            status?: components['schemas']['MediaStatusInput'];
            /** @description The id of a saved view */
            view?: number;
            monitored?: boolean;
          };
          except?: number[];
        };
    BatchInput: {
      id: number;
      /** @description Its job, while that lasts */
      jobId: string | null;
      /** @enum {string} */
      action: 'monitor' | 'unmonitor' | 'download' | 'remove' | 'undo';
      /** @enum {string} */
      status: 'running' | 'finished' | 'stopped';
      total: number;
      done: number;
      skipped: number;
      /** @description The commonest reasons for skipping, each with one of its titles */
      reasons: {
        reason: string;
        count: number;
        example: string | null;
      }[];
      canUndo: boolean;
    };
    HoldingsInput: {
      titles: number;
      /** @description Files that Teasarr wrote */
      downloaded: {
        count: number;
        bytes: number;
      };
      /** @description Files that were put there in another way */
      found: {
        count: number;
        bytes: number;
      };
      /** @description How long the recycle bin keeps a file; 0 is for ever */
      recycleDays: number;
    };
    SettingsInput: {
      urlBase: string;
      /** @description How webhooks and workers reach this server */
      serverUrl: string;
      trustedProxies: string;
      /** @description Takes effect after a restart */
      port: number;
      /** @description Takes effect after a restart */
      host: string;
      /** @description Takes effect after a restart */
      umask: string;
      /** @description Takes effect after a restart */
      timeZone: string;
      logLevel: string;
      authDisabled: boolean;
      authProxies: string;
      authHeader: string;
      /** @description How long history is kept; 0 is for ever */
      historyDays: number;
      /** @description How many daily backups are kept */
      backupsKept: number;
      downloadsEnabled: boolean;
      waitForMedia: boolean;
      downloadPauseSeconds: number;
      hardwareEncoding: boolean;
      /** @description Takes effect after a restart */
      encodeConcurrency: number;
      /** @description How long the recycle bin keeps a file; 0 is for ever */
      recycleDays: number;
      /** @description Such as 18:00-23:00; empty for none */
      quietHours: string;
      /** @description Bytes a second, such as 2M; empty for none */
      downloadRateLimit: string;
      updateYtdlp: boolean;
      ytdlpNightly: boolean;
      /** @description Nothing is written to a disk with less than this free */
      minFreeSpaceMb: number;
      /** @description Replace a file of Teasarr’s that no longer plays */
      replaceCorrupt: boolean;
      /** @description Recycle Teasarr’s files once their title has gone */
      cleanUpRemoved: boolean;
      hasTmdbKey: boolean;
      /** @description Settings that the environment fixes, `apiKey` included */
      locked: string[];
    };
    ConnectionInput:
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew?: boolean;
          url: string;
          /** @default [] */
          pathMappings?: {
            /** @description The path as the connection reports it */
            from: string;
            /** @description The same folder as Teasarr sees it */
            to: string;
          }[];
          /**
           * @description False accepts any certificate
           * @default true
           */
          verifyTls?: boolean;
          /** @enum {string} */
          type: 'radarr' | 'sonarr';
          /** @description Where a browser reaches it, if not at `url` */
          externalUrl?: string;
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        }
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew?: boolean;
          url: string;
          /** @default [] */
          pathMappings?: {
            /** @description The path as the connection reports it */
            from: string;
            /** @description The same folder as Teasarr sees it */
            to: string;
          }[];
          /**
           * @description False accepts any certificate
           * @default true
           */
          verifyTls?: boolean;
          /** @enum {string} */
          type: 'plex' | 'jellyfin' | 'emby';
          /**
           * @description Ids; empty is all
           * @default []
           */
          libraries?: string[];
          /** @description Plex only: skip a title if Plex streams a trailer of this resolution or more */
          skipStreamedFrom?: number;
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        }
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew?: boolean;
          /** @constant */
          type: 'folder';
          path: string;
          /** @enum {string} */
          kind: 'movie' | 'series';
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        };
    ConnectionTestInput: {
      /** @description What answered, such as "Radarr 5.3.6" */
      description: string;
      libraries: {
        id: string;
        name: string;
      }[];
      suggestedMappings: {
        /** @description The path as the connection reports it */
        from: string;
        /** @description The same folder as Teasarr sees it */
        to: string;
      }[];
      folders: {
        reported: string;
        local: string;
        problem: string | null;
      }[];
    };
    PlexSignInInput: {
      /** Format: uuid */
      id: string;
      /** @description Where the user agrees */
      url: string;
    };
    PlexServersInput: {
      /** @description Null until the user has agreed */
      servers:
        | {
            name: string;
            urls: string[];
          }[]
        | null;
    };
    EncoderStateInput: {
      codec: string;
      /** @description ffmpeg’s name for it, or `none` */
      encoder: string;
      hardware: boolean;
      /** @description Why hardware is not used */
      note: string | null;
    };
    StandingInput: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKindInput'];
      season: number;
      have: number;
      want: number;
      /** @description One sentence on where it stands */
      summary: string;
      needsReview: boolean;
      pinnedUrl: string | null;
      nextAttemptAt: string | null;
      /** @description The download that is queued or running */
      job: components['schemas']['JobInput'] | null;
      candidates: components['schemas']['CandidateInput'][];
    };
    ReviewItemInput: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKindInput'];
      season: number;
      media: components['schemas']['MediaSummaryInput'];
      /** @description The doubtful ones, the likeliest first */
      candidates: components['schemas']['CandidateInput'][];
    };
    PreviewItemInput: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKindInput'];
      season: number;
      media: components['schemas']['MediaSummaryInput'];
      why: string;
      /** @description Where it would go */
      path: string;
    };
    BlockedVideoInput: {
      url: string;
      title: string | null;
      /** Format: date-time */
      blockedAt: string;
    };
    RecycledFileInput: {
      id: number;
      mediaId: number | null;
      mediaKind: ('movie' | 'series') | null;
      /** @description The title that it belonged to */
      label: string;
      /** @description Where it was */
      path: string;
      size: number;
      reason: string;
      /** Format: date-time */
      removedAt: string;
      expiresAt: string | null;
    };
    SitePauseInput: {
      /** Format: date-time */
      until: string;
      reason: string;
    };
    FileDetailsInput: {
      container: string;
      /** @description In seconds */
      duration: number;
      size: number;
      bitRate: number;
      streams: {
        type: string;
        codec: string;
        width?: number;
        height?: number;
        frameRate?: number;
        channels?: number;
        /** @description A still picture, though its type is video */
        isCover: boolean;
        language?: string;
      }[];
    };
    FaultyFileInput: {
      trailer: components['schemas']['TrailerInput'];
      media: components['schemas']['MediaSummaryInput'];
    };
    /** @description Every error is such a document (RFC 9457). */
    ProblemInput: {
      type: string;
      title: string;
      status: number;
      /** @description The cause, and what to do about it */
      detail: string;
      /** @description A stable name for the cause */
      code: string;
      errors?: {
        field: string;
        message: string;
      }[];
    };
    ProxyCheckInput: {
      prefix: string;
      /** @enum {string} */
      scheme: 'http' | 'https';
      host: string | null;
      client: string;
      /** @description Whoever sent forwarding headers */
      proxy: {
        address: string;
        trusted: boolean;
      } | null;
      findings: {
        /** @description A stable name for the cause */
        code: string;
        /** @enum {string} */
        severity: 'info' | 'warning' | 'fault';
        message: string;
        remedy: string;
      }[];
    };
    ProxyConfigsInput: {
      [key: string]: string;
    };
    ViewInput: {
      id: number;
      name: string;
      /** @description null is both */
      kind: ('movie' | 'series') | null;
      filter: components['schemas']['FilterGroupInput'];
    };
    ChannelInput: {
      id: number;
      /** @enum {string} */
      type: 'discord' | 'ntfy' | 'gotify' | 'telegram' | 'apprise' | 'webhook';
      name: string;
      events: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
      batchSeconds: number;
      verifyTls: boolean;
      url?: string;
      chatId?: string;
      threadId?: string;
      tag?: string;
      /** @description The names of the secret fields that are set */
      savedSecrets: string[];
      lastSentAt: string | null;
      lastError: string | null;
    };
    HistoryEventInput: {
      id: number;
      /** @description Null once the title has left the library */
      mediaId: number | null;
      mediaKind: ('movie' | 'series') | null;
      label: string;
      /** @enum {string} */
      change:
        | 'added'
        | 'removed'
        | 'monitoring'
        | 'downloaded'
        | 'failed'
        | 'review'
        | 'no-match'
        | 'found'
        | 'lost'
        | 'renamed'
        | 'trimmed'
        | 'recycled'
        | 'restored'
        | 'pinned'
        | 'blocked';
      detail: string;
      /** @enum {string} */
      actor: 'user' | 'api-key' | 'webhook' | 'task';
      actorName: string | null;
      at: string;
    };
    HealthCheckInput: {
      id: string;
      name: string;
      /** @enum {string} */
      state: 'ok' | 'warning' | 'fault';
      message: string;
      /** @description Null when all is well */
      remedy: string | null;
    };
    OverviewInput: {
      coverage: {
        /** @description Titles in each status */
        movie: {
          downloaded: number;
          streamed: number;
          downloading: number;
          missing: number;
          review: number;
          failed: number;
          waiting: number;
          unknown: number;
          unmonitored: number;
        };
        /** @description Titles in each status */
        series: {
          downloaded: number;
          streamed: number;
          downloading: number;
          missing: number;
          review: number;
          failed: number;
          waiting: number;
          unknown: number;
          unmonitored: number;
        };
      };
      /** @description The last 30, today last */
      days: {
        /** Format: date */
        date: string;
        downloaded: number;
        /** @description No video was good enough, or a person has to choose */
        unmatched: number;
        failed: number;
      }[];
      /** @description The titles that got a trailer last, each with that trailer */
      newest: {
        /** Format: date-time */
        addedAt: string;
        /** @description Relative to the app's base address */
        streamUrl: string;
        media: components['schemas']['MediaSummaryInput'];
      }[];
      attention: {
        review: number;
        /** @description Titles whose folders cannot be seen */
        unreachable: number;
        failedDownloads: number;
        faultyFiles: number;
        /** @description At the last health task */
        failedChecks: number;
      };
    };
    BacklogInput: {
      /** @description Videos still to fetch */
      count: number;
      /** @description The work that they are, without any wait */
      seconds: number;
      /** @description False until a download has been timed */
      measured: boolean;
      /** @description What keeps them back now */
      heldBy:
        ('wizard' | 'tools' | 'preview-mode' | 'user' | 'workers' | 'site' | 'quiet-hours') | null;
      /** @description Null with no backlog, or if it waits for a person */
      endsAt: string | null;
    };
    LogEntryInput: {
      /** @description Where the line is. As a cursor, it gives the lines before */
      id: string;
      /** Format: date-time */
      time: string;
      /** @enum {string} */
      level: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';
      message: string;
      jobId: string | null;
      /** @description Whatever else the line holds, as text */
      fields: {
        [key: string]: string;
      };
    };
    SystemInput: {
      version: string;
      /** Format: date-time */
      startedAt: string;
      /** @description While the set-up guide holds downloads back */
      wizardStep: components['schemas']['WizardStepInput'] | null;
      tools: {
        name: string;
        version: string | null;
      }[];
      /** @description What needs attention, each with its remedy */
      warnings: string[];
      /** @description The user has paused all downloads */
      queuePaused: boolean;
      sitePause: components['schemas']['SitePauseInput'] | null;
      /** @description During quiet hours, their end */
      quietEndsAt: string | null;
      previewMode: boolean;
    };
    AboutInput: {
      node: string;
      platform: string;
      dataFolder: string;
      /** @description The zone that the server runs in */
      timeZone: string;
      licence: string;
    };
    HealthInput: {
      tools: {
        name: string;
        version: string | null;
        /** @description What is wrong, and what to do */
        problem: string | null;
      }[];
      ytdlp: {
        version: string | null;
        /**
         * @description The data folder, PATH or YTDLP_PATH
         * @enum {string}
         */
        source: 'own' | 'system' | 'path';
        ageDays: number | null;
        /** @description Set when it is too old */
        advice: string | null;
        keptCurrent: boolean;
        updating: boolean;
        lastUpdate: {
          ok: boolean;
          message: string;
        } | null;
      };
      runtime: {
        name: string | null;
        /** @description What is wrong, and what to do */
        problem: string | null;
      };
      cookies: {
        source: ('upload' | 'path') | null;
        count: number;
        /** @description What is wrong, and what to do */
        problem: string | null;
      };
    };
    WorkersInput: {
      /** @description Null without QUEUE_URL */
      queue: ('redis' | 'postgres') | null;
      /** @description What is wrong, and what to do */
      queueProblem: string | null;
      /** @description Those seen in the past day */
      items: {
        name: string;
        versions: {
          teasarr: string;
          ytdlp: string | null;
          ffmpeg: string | null;
        };
        /** @description Downloads that it takes at once */
        slots: number;
        activities: {
          /** @description Of the video */
          title: string;
          stage: string;
          percent?: number;
        }[];
        /** @description Why it takes no work, and what to do */
        problem: string | null;
        id: string;
        /** @enum {string} */
        state: 'present' | 'stopped' | 'silent';
        /** Format: date-time */
        lastSeenAt: string;
      }[];
    };
    LiveEventInput:
      | {
          /** @constant */
          type: 'hello';
          version: string;
        }
      | {
          /** @constant */
          type: 'heartbeat';
        }
      | {
          /** @constant */
          type: 'job';
          job: components['schemas']['JobInput'];
        }
      | {
          /** @constant */
          type: 'jobs-queued';
          queue: string;
          count: number;
        }
      | {
          /** @constant */
          type: 'task';
          task: components['schemas']['TaskInput'];
        }
      | {
          /** @constant */
          type: 'task-removed';
          id: string;
        }
      | {
          /** @constant */
          type: 'dead-letter-removed';
          id: string;
        }
      | {
          /** @constant */
          type: 'dead-letters-cleared';
        }
      | {
          /** @constant */
          type: 'log';
          entries: components['schemas']['LogEntryInput'][];
          skipped: number;
        }
      | {
          /** @constant */
          type: 'media';
          items: components['schemas']['MediaSummaryInput'][];
        }
      | {
          /** @constant */
          type: 'library';
        }
      | {
          items: components['schemas']['ReviewItemInput'][];
          total: number;
          /** @constant */
          type: 'review';
          mediaIds: number[];
        }
      | {
          items: components['schemas']['FaultyFileInput'][];
          total: number;
          /** @constant */
          type: 'faulty-files';
          mediaIds: number[];
        }
      | {
          /** @constant */
          type: 'view';
          view: components['schemas']['ViewInput'];
        }
      | {
          /** @constant */
          type: 'view-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'connection';
          connection: components['schemas']['ConnectionInput'];
        }
      | {
          /** @constant */
          type: 'connection-removed';
          id: number;
        }
      | {
          added: components['schemas']['RecycledFileInput'][];
          removed: number[];
          /** @description How many files the bin now holds */
          total: number;
          /** @constant */
          type: 'recycle-bin';
        }
      | {
          /** @constant */
          type: 'history';
          items: components['schemas']['HistoryEventInput'][];
          skipped: number;
        }
      | {
          /** @constant */
          type: 'profile';
          profile: components['schemas']['ProfileInput'];
        }
      | {
          /** @constant */
          type: 'profile-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'channel';
          channel: components['schemas']['ChannelInput'];
        }
      | {
          /** @constant */
          type: 'channel-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'workers';
          workers: components['schemas']['WorkersInput'];
        }
      | {
          /** @constant */
          type: 'settings';
          settings: components['schemas']['SettingsInput'];
        }
      | {
          /** @constant */
          type: 'system';
          system: components['schemas']['SystemInput'];
        }
      | {
          /** @constant */
          type: 'health';
          health: components['schemas']['HealthInput'];
          checks: components['schemas']['HealthCheckInput'][];
        };
    TrailarrReportInput: {
      dryRun: boolean;
      counts: {
        /** @enum {string} */
        kind:
          | 'connections'
          | 'titles'
          | 'trailers'
          | 'pins'
          | 'profiles'
          | 'views'
          | 'channels'
          | 'schedules'
          | 'settings';
        added: number;
        /** @description Already in Teasarr, and left as they are */
        present: number;
      }[];
      notCarried: string[];
      /** @description What to know or do after the import */
      notes: string[];
    };
    Candidate: {
      id: string;
      source: string;
      title: string;
      url: string | null;
      channel: string | null;
      duration: number | null;
      score: number;
      /** @enum {string} */
      outcome: 'downloaded' | 'failed' | 'rejected' | 'doubtful' | 'blocked' | 'untried';
      /** @description The language that it is taken to be in */
      spoken: string | null;
      /** @description Why fetching it failed */
      error: string | null;
      reasons: {
        text: string;
        points: number;
        rejects: boolean;
      }[];
    };
    Playback: {
      /** @description What to play, relative to the app's base address */
      url: string | null;
      /** @description The address leads to a copy, made when it is first asked for */
      remuxed: boolean;
      /** @description Why there is nothing to play */
      reason: string | null;
    };
    Job: {
      id: string;
      handler: string;
      taskId: string | null;
      key: string | null;
      label: string | null;
      queue: string;
      args: unknown;
      priority: number;
      /** @enum {string} */
      status: 'queued' | 'running' | 'completed' | 'failed' | 'cancelled';
      attempt: number;
      progress:
        | ({
            percent?: number;
            stage?: string;
            message?: string;
          } & {
            [key: string]: unknown;
          })
        | null;
      result: unknown;
      error: string | null;
      /** Format: date-time */
      createdAt: string;
      /** Format: date-time */
      runAt: string;
      startedAt: string | null;
      finishedAt: string | null;
    };
    Task: {
      id: string;
      name: string;
      handler: string;
      args: unknown;
      module: {
        module: string;
        export: string;
      } | null;
      /** @description The program declares it at each start, so it cannot be removed */
      declared: boolean;
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      /** @description The schedule in words */
      description: string;
      /** @description In milliseconds */
      timeout: number | null;
      retries: number;
      executor: string;
      queue: string;
      catchUp: boolean;
      paused: boolean;
      nextRunAt: string | null;
      lastRunAt: string | null;
    };
    TaskOverview: {
      id: string;
      name: string;
      handler: string;
      args: unknown;
      module: {
        module: string;
        export: string;
      } | null;
      /** @description The program declares it at each start, so it cannot be removed */
      declared: boolean;
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      /** @description The schedule in words */
      description: string;
      /** @description In milliseconds */
      timeout: number | null;
      retries: number;
      executor: string;
      queue: string;
      catchUp: boolean;
      paused: boolean;
      nextRunAt: string | null;
      lastRunAt: string | null;
      /** @description The running job, or else the next queued one */
      activeJob: components['schemas']['Job'] | null;
      /** @description The last five that ended, newest first */
      recentJobs: components['schemas']['Job'][];
    };
    SchedulerStatus: {
      running: boolean;
      startedAt: string | null;
      /** @description In milliseconds */
      uptime: number;
      jobs: {
        queued: number;
        running: number;
        completed: number;
        failed: number;
        cancelled: number;
      };
      deadLetters: number;
      /** @description From 0 to 1 */
      successRate: number | null;
      tasks: {
        [key: string]: {
          completed: number;
          failed: number;
          cancelled: number;
          /** @description From 0 to 1 */
          successRate: number | null;
          averageDuration: number | null;
        };
      };
    };
    SchedulePreview: {
      schedule:
        | {
            every: number;
            delay?: number;
          }
        | {
            cron: string;
            timeZone: string;
          }
        | {
            /** Format: date-time */
            at: string;
          }
        | {
            after: number;
          };
      description: string;
      nextRuns: string[];
    };
    /** @enum {string} */
    VideoKind: 'trailer' | 'teaser' | 'clip' | 'featurette' | 'behind-the-scenes';
    /**
     * @description `missing`: wanted, and next in line. `failed`: no good video yet; it will be tried again. `streamed`: Plex streams a trailer for it, so none is downloaded. `review`: its candidates are doubtful, and need a person. `waiting`: the film or first episode is not there yet. `unknown`: its folder cannot be seen. `unmonitored`: it is not monitored, or no enabled profile wants a trailer for it.
     * @enum {string}
     */
    MediaStatus:
      | 'downloaded'
      | 'streamed'
      | 'downloading'
      | 'missing'
      | 'review'
      | 'failed'
      | 'waiting'
      | 'unknown'
      | 'unmonitored';
    MediaSummary: {
      id: number;
      /** @enum {string} */
      kind: 'movie' | 'series';
      title: string;
      year: number | null;
      monitored: boolean;
      status: components['schemas']['MediaStatus'];
      /** @description Relative to the app's base address */
      posterUrl: string | null;
      folder: string;
      /** Format: date-time */
      addedAt: string;
      rating: number | null;
      /** @description In minutes */
      runtime: number | null;
      /** @description Its trailers and extras */
      fileCount: number;
      fileBytes: number;
    };
    Trailer: {
      id: number;
      /** @description Relative to the title's folder, or absolute in a separate one */
      path: string;
      /** @enum {string} */
      origin: 'downloaded' | 'found';
      profileId: number | null;
      kind: components['schemas']['VideoKind'];
      /** @description 0 is the title as a whole */
      season: number;
      language: string | null;
      /** @description What the last check of files found wrong with it */
      fault: string | null;
      /** @description It is not in the most wanted language */
      isFallback: boolean;
      size: number;
      /** Format: date-time */
      addedAt: string;
      /** @description Relative to the app's base address */
      streamUrl: string;
      /** @description Where it was downloaded from */
      videoUrl: string | null;
      videoTitle: string | null;
      /** @description In seconds */
      duration: number | null;
      width: number | null;
      height: number | null;
      videoCodec: string | null;
      audioCodec: string | null;
    };
    MediaDetail: {
      id: number;
      /** @enum {string} */
      kind: 'movie' | 'series';
      title: string;
      year: number | null;
      monitored: boolean;
      status: components['schemas']['MediaStatus'];
      /** @description Relative to the app's base address */
      posterUrl: string | null;
      folder: string;
      /** Format: date-time */
      addedAt: string;
      rating: number | null;
      /** @description In minutes */
      runtime: number | null;
      /** @description Its trailers and extras */
      fileCount: number;
      fileBytes: number;
      originalTitle: string | null;
      overview: string | null;
      studio: string | null;
      genres: string[];
      tmdbId: number | null;
      tvdbId: number | null;
      imdbId: string | null;
      backdropUrl: string | null;
      connections: {
        id: number;
        name: string;
        /** @description The title’s page in Radarr or Sonarr */
        pageUrl: string | null;
      }[];
      trailers: components['schemas']['Trailer'][];
    };
    /** @description `GET filters/fields` lists the fields and operators. */
    FilterRule: {
      field: string;
      operator: string;
      value?: (string | number | boolean) | null;
    };
    /** @description A group without rules matches every title. */
    FilterGroup: {
      /** @enum {string} */
      match: 'all' | 'any';
      rules: (components['schemas']['FilterRule'] | components['schemas']['FilterGroup'])[];
    };
    FilterField: {
      field: string;
      label: string;
      /** @enum {string} */
      type: 'text' | 'number' | 'boolean' | 'date' | 'list';
      operators: {
        operator: string;
        label: string;
        needsValue: boolean;
      }[];
      viewsOnly: boolean;
    };
    ProfileSettings: {
      name: string;
      /** @description If off, it is used only when asked for */
      enabled: boolean;
      /** @description The highest goes first */
      priority: number;
      filter: components['schemas']['FilterGroup'];
      /** @description Relative to the film’s folder, or the trailer folder */
      movieFileName: string;
      /** @description Relative to the series’ folder, or the trailer folder */
      seriesFileName: string;
      /** @description Empty for the title’s own folder */
      trailerFolder: string;
      /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
      languages: string[];
      /** @description Look monthly for a better language, and swap it in */
      replaceFallbacks: boolean;
      /** @description How many videos of each kind a title should have */
      counts: {
        trailer: number;
        teaser: number;
        clip: number;
        featurette: number;
        'behind-the-scenes': number;
      };
      /** @description One for each season that has a folder */
      seasonTrailers: boolean;
      /** @description What to search YouTube for; empty for the usual words */
      searchQuery: string;
      /** @description All must be in a video’s name; `a||b` is either */
      includeWords: string[];
      /** @description None may be in a video’s name; `a&&b` is both together */
      excludeWords: string[];
      /** @description Names, @handles or ids; if any is given, no other will do */
      allowedChannels: string[];
      blockedChannels: string[];
      /** @description For trailers and teasers; null leaves it to the ranker */
      minSeconds: number | null;
      maxSeconds: number | null;
      /** @enum {string} */
      container: 'mp4' | 'mkv' | 'webm';
      /** @enum {string} */
      videoCodec: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
      /** @enum {string} */
      audioCodec: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
      /**
       * @description 0 is the best there is
       * @enum {number}
       */
      maxResolution: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
      /** @description Look monthly for a sharper copy of a small trailer */
      upgradeResolution: boolean;
      /** @description Embedded in the file, in the form that its container takes; none if empty */
      subtitleLanguages: string[];
      /** @description Accept the site’s machine-made captions */
      automaticSubtitles: boolean;
      embedMetadata: boolean;
      /** @description In percent */
      volume: number;
      normaliseLoudness: boolean;
      /** @description Cut a silent tail */
      trimSilence: boolean;
      cropBlackBars: boolean;
      /** @description Cut what SponsorBlock marks as an advert, intro or outro */
      sponsorBlock: boolean;
      /** @description Extra options, as typed in a shell */
      ytdlpOptions: string;
    };
    Profile: {
      name: string;
      /** @description If off, it is used only when asked for */
      enabled: boolean;
      /** @description The highest goes first */
      priority: number;
      filter: components['schemas']['FilterGroup'];
      /** @description Relative to the film’s folder, or the trailer folder */
      movieFileName: string;
      /** @description Relative to the series’ folder, or the trailer folder */
      seriesFileName: string;
      /** @description Empty for the title’s own folder */
      trailerFolder: string;
      /** @description ISO 639-1 codes, `original` and `any`, the most wanted first */
      languages: string[];
      /** @description Look monthly for a better language, and swap it in */
      replaceFallbacks: boolean;
      /** @description How many videos of each kind a title should have */
      counts: {
        trailer: number;
        teaser: number;
        clip: number;
        featurette: number;
        'behind-the-scenes': number;
      };
      /** @description One for each season that has a folder */
      seasonTrailers: boolean;
      /** @description What to search YouTube for; empty for the usual words */
      searchQuery: string;
      /** @description All must be in a video’s name; `a||b` is either */
      includeWords: string[];
      /** @description None may be in a video’s name; `a&&b` is both together */
      excludeWords: string[];
      /** @description Names, @handles or ids; if any is given, no other will do */
      allowedChannels: string[];
      blockedChannels: string[];
      /** @description For trailers and teasers; null leaves it to the ranker */
      minSeconds: number | null;
      maxSeconds: number | null;
      /** @enum {string} */
      container: 'mp4' | 'mkv' | 'webm';
      /** @enum {string} */
      videoCodec: 'h264' | 'h265' | 'vp8' | 'vp9' | 'av1' | 'keep';
      /** @enum {string} */
      audioCodec: 'aac' | 'ac3' | 'eac3' | 'flac' | 'opus' | 'keep';
      /**
       * @description 0 is the best there is
       * @enum {number}
       */
      maxResolution: 0 | 360 | 480 | 720 | 1080 | 1440 | 2160;
      /** @description Look monthly for a sharper copy of a small trailer */
      upgradeResolution: boolean;
      /** @description Embedded in the file, in the form that its container takes; none if empty */
      subtitleLanguages: string[];
      /** @description Accept the site’s machine-made captions */
      automaticSubtitles: boolean;
      embedMetadata: boolean;
      /** @description In percent */
      volume: number;
      normaliseLoudness: boolean;
      /** @description Cut a silent tail */
      trimSilence: boolean;
      cropBlackBars: boolean;
      /** @description Cut what SponsorBlock marks as an advert, intro or outro */
      sponsorBlock: boolean;
      /** @description Extra options, as typed in a shell */
      ytdlpOptions: string;
      id: number;
      warnings: string[];
    };
    ProfilePreset: {
      name: string;
      description: string;
      settings: components['schemas']['ProfileSettings'];
    };
    ProfilePreview: {
      /** @description Where an invented film’s trailer would go */
      movie: string;
      series: string;
      warnings: string[];
      /** @description How many titles pass the filter */
      matching: number;
    };
    /** @enum {string} */
    WizardStep: 'connect' | 'paths' | 'language' | 'tmdb' | 'preview';
    AuthStatus: {
      /** @description No admin exists yet */
      setupRequired: boolean;
      /** @description Set-up from this address needs the code from the log */
      setupCodeRequired: boolean;
      signedIn: boolean;
      username: string | null;
      method: ('session' | 'api-key' | 'proxy' | 'disabled') | null;
    };
    Backup: {
      name: string;
      /** @enum {string} */
      reason: 'daily' | 'manual' | 'migration' | 'restore' | 'upload';
      size: number;
      /** Format: date-time */
      createdAt: string;
    };
    Selection:
      | {
          ids: number[];
        }
      | {
          filter: {
            /** @description Words of the title; case and accents are ignored */
            q?: string;
            /** @enum {string} */
            kind?: 'movie' | 'series';
            status?: components['schemas']['MediaStatus'];
            /** @description The id of a saved view */
            view?: number;
            monitored?: boolean;
          };
          except?: number[];
        };
    Batch: {
      id: number;
      /** @description Its job, while that lasts */
      jobId: string | null;
      /** @enum {string} */
      action: 'monitor' | 'unmonitor' | 'download' | 'remove' | 'undo';
      /** @enum {string} */
      status: 'running' | 'finished' | 'stopped';
      total: number;
      done: number;
      skipped: number;
      /** @description The commonest reasons for skipping, each with one of its titles */
      reasons: {
        reason: string;
        count: number;
        example: string | null;
      }[];
      canUndo: boolean;
    };
    Holdings: {
      titles: number;
      /** @description Files that Teasarr wrote */
      downloaded: {
        count: number;
        bytes: number;
      };
      /** @description Files that were put there in another way */
      found: {
        count: number;
        bytes: number;
      };
      /** @description How long the recycle bin keeps a file; 0 is for ever */
      recycleDays: number;
    };
    Settings: {
      urlBase: string;
      /** @description How webhooks and workers reach this server */
      serverUrl: string;
      trustedProxies: string;
      /** @description Takes effect after a restart */
      port: number;
      /** @description Takes effect after a restart */
      host: string;
      /** @description Takes effect after a restart */
      umask: string;
      /** @description Takes effect after a restart */
      timeZone: string;
      logLevel: string;
      authDisabled: boolean;
      authProxies: string;
      authHeader: string;
      /** @description How long history is kept; 0 is for ever */
      historyDays: number;
      /** @description How many daily backups are kept */
      backupsKept: number;
      downloadsEnabled: boolean;
      waitForMedia: boolean;
      downloadPauseSeconds: number;
      hardwareEncoding: boolean;
      /** @description Takes effect after a restart */
      encodeConcurrency: number;
      /** @description How long the recycle bin keeps a file; 0 is for ever */
      recycleDays: number;
      /** @description Such as 18:00-23:00; empty for none */
      quietHours: string;
      /** @description Bytes a second, such as 2M; empty for none */
      downloadRateLimit: string;
      updateYtdlp: boolean;
      ytdlpNightly: boolean;
      /** @description Nothing is written to a disk with less than this free */
      minFreeSpaceMb: number;
      /** @description Replace a file of Teasarr’s that no longer plays */
      replaceCorrupt: boolean;
      /** @description Recycle Teasarr’s files once their title has gone */
      cleanUpRemoved: boolean;
      hasTmdbKey: boolean;
      /** @description Settings that the environment fixes, `apiKey` included */
      locked: string[];
    };
    Connection:
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew: boolean;
          url: string;
          /** @default [] */
          pathMappings: {
            /** @description The path as the connection reports it */
            from: string;
            /** @description The same folder as Teasarr sees it */
            to: string;
          }[];
          /**
           * @description False accepts any certificate
           * @default true
           */
          verifyTls: boolean;
          /** @enum {string} */
          type: 'radarr' | 'sonarr';
          /** @description Where a browser reaches it, if not at `url` */
          externalUrl?: string;
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        }
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew: boolean;
          url: string;
          /** @default [] */
          pathMappings: {
            /** @description The path as the connection reports it */
            from: string;
            /** @description The same folder as Teasarr sees it */
            to: string;
          }[];
          /**
           * @description False accepts any certificate
           * @default true
           */
          verifyTls: boolean;
          /** @enum {string} */
          type: 'plex' | 'jellyfin' | 'emby';
          /**
           * @description Ids; empty is all
           * @default []
           */
          libraries: string[];
          /** @description Plex only: skip a title if Plex streams a trailer of this resolution or more */
          skipStreamedFrom?: number;
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        }
      | {
          name: string;
          /**
           * @description Fetch trailers for titles as they appear
           * @default true
           */
          monitorNew: boolean;
          /** @constant */
          type: 'folder';
          path: string;
          /** @enum {string} */
          kind: 'movie' | 'series';
          id: number;
          mediaCount: number;
          lastSyncAt: string | null;
          /** @description Why the last sync failed */
          lastError: string | null;
          warnings: string[];
        };
    ConnectionTest: {
      /** @description What answered, such as "Radarr 5.3.6" */
      description: string;
      libraries: {
        id: string;
        name: string;
      }[];
      suggestedMappings: {
        /** @description The path as the connection reports it */
        from: string;
        /** @description The same folder as Teasarr sees it */
        to: string;
      }[];
      folders: {
        reported: string;
        local: string;
        problem: string | null;
      }[];
    };
    PlexSignIn: {
      /** Format: uuid */
      id: string;
      /** @description Where the user agrees */
      url: string;
    };
    PlexServers: {
      /** @description Null until the user has agreed */
      servers:
        | {
            name: string;
            urls: string[];
          }[]
        | null;
    };
    EncoderState: {
      codec: string;
      /** @description ffmpeg’s name for it, or `none` */
      encoder: string;
      hardware: boolean;
      /** @description Why hardware is not used */
      note: string | null;
    };
    Standing: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKind'];
      season: number;
      have: number;
      want: number;
      /** @description One sentence on where it stands */
      summary: string;
      needsReview: boolean;
      pinnedUrl: string | null;
      nextAttemptAt: string | null;
      /** @description The download that is queued or running */
      job: components['schemas']['Job'] | null;
      candidates: components['schemas']['Candidate'][];
    };
    ReviewItem: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKind'];
      season: number;
      media: components['schemas']['MediaSummary'];
      /** @description The doubtful ones, the likeliest first */
      candidates: components['schemas']['Candidate'][];
    };
    PreviewItem: {
      profileId: number;
      profileName: string;
      kind: components['schemas']['VideoKind'];
      season: number;
      media: components['schemas']['MediaSummary'];
      why: string;
      /** @description Where it would go */
      path: string;
    };
    BlockedVideo: {
      url: string;
      title: string | null;
      /** Format: date-time */
      blockedAt: string;
    };
    RecycledFile: {
      id: number;
      mediaId: number | null;
      mediaKind: ('movie' | 'series') | null;
      /** @description The title that it belonged to */
      label: string;
      /** @description Where it was */
      path: string;
      size: number;
      reason: string;
      /** Format: date-time */
      removedAt: string;
      expiresAt: string | null;
    };
    SitePause: {
      /** Format: date-time */
      until: string;
      reason: string;
    };
    FileDetails: {
      container: string;
      /** @description In seconds */
      duration: number;
      size: number;
      bitRate: number;
      streams: {
        type: string;
        codec: string;
        width?: number;
        height?: number;
        frameRate?: number;
        channels?: number;
        /** @description A still picture, though its type is video */
        isCover: boolean;
        language?: string;
      }[];
    };
    FaultyFile: {
      trailer: components['schemas']['Trailer'];
      media: components['schemas']['MediaSummary'];
    };
    /** @description Every error is such a document (RFC 9457). */
    Problem: {
      type: string;
      title: string;
      status: number;
      /** @description The cause, and what to do about it */
      detail: string;
      /** @description A stable name for the cause */
      code: string;
      errors?: {
        field: string;
        message: string;
      }[];
    };
    ProxyCheck: {
      prefix: string;
      /** @enum {string} */
      scheme: 'http' | 'https';
      host: string | null;
      client: string;
      /** @description Whoever sent forwarding headers */
      proxy: {
        address: string;
        trusted: boolean;
      } | null;
      findings: {
        /** @description A stable name for the cause */
        code: string;
        /** @enum {string} */
        severity: 'info' | 'warning' | 'fault';
        message: string;
        remedy: string;
      }[];
    };
    ProxyConfigs: {
      [key: string]: string;
    };
    View: {
      id: number;
      name: string;
      /** @description null is both */
      kind: ('movie' | 'series') | null;
      filter: components['schemas']['FilterGroup'];
    };
    Channel: {
      id: number;
      /** @enum {string} */
      type: 'discord' | 'ntfy' | 'gotify' | 'telegram' | 'apprise' | 'webhook';
      name: string;
      events: ('downloaded' | 'failed' | 'review' | 'site-blocked' | 'health')[];
      batchSeconds: number;
      verifyTls: boolean;
      url?: string;
      chatId?: string;
      threadId?: string;
      tag?: string;
      /** @description The names of the secret fields that are set */
      savedSecrets: string[];
      lastSentAt: string | null;
      lastError: string | null;
    };
    HistoryEvent: {
      id: number;
      /** @description Null once the title has left the library */
      mediaId: number | null;
      mediaKind: ('movie' | 'series') | null;
      label: string;
      /** @enum {string} */
      change:
        | 'added'
        | 'removed'
        | 'monitoring'
        | 'downloaded'
        | 'failed'
        | 'review'
        | 'no-match'
        | 'found'
        | 'lost'
        | 'renamed'
        | 'trimmed'
        | 'recycled'
        | 'restored'
        | 'pinned'
        | 'blocked';
      detail: string;
      /** @enum {string} */
      actor: 'user' | 'api-key' | 'webhook' | 'task';
      actorName: string | null;
      at: string;
    };
    HealthCheck: {
      id: string;
      name: string;
      /** @enum {string} */
      state: 'ok' | 'warning' | 'fault';
      message: string;
      /** @description Null when all is well */
      remedy: string | null;
    };
    Overview: {
      coverage: {
        /** @description Titles in each status */
        movie: {
          downloaded: number;
          streamed: number;
          downloading: number;
          missing: number;
          review: number;
          failed: number;
          waiting: number;
          unknown: number;
          unmonitored: number;
        };
        /** @description Titles in each status */
        series: {
          downloaded: number;
          streamed: number;
          downloading: number;
          missing: number;
          review: number;
          failed: number;
          waiting: number;
          unknown: number;
          unmonitored: number;
        };
      };
      /** @description The last 30, today last */
      days: {
        /** Format: date */
        date: string;
        downloaded: number;
        /** @description No video was good enough, or a person has to choose */
        unmatched: number;
        failed: number;
      }[];
      /** @description The titles that got a trailer last, each with that trailer */
      newest: {
        /** Format: date-time */
        addedAt: string;
        /** @description Relative to the app's base address */
        streamUrl: string;
        media: components['schemas']['MediaSummary'];
      }[];
      attention: {
        review: number;
        /** @description Titles whose folders cannot be seen */
        unreachable: number;
        failedDownloads: number;
        faultyFiles: number;
        /** @description At the last health task */
        failedChecks: number;
      };
    };
    Backlog: {
      /** @description Videos still to fetch */
      count: number;
      /** @description The work that they are, without any wait */
      seconds: number;
      /** @description False until a download has been timed */
      measured: boolean;
      /** @description What keeps them back now */
      heldBy:
        ('wizard' | 'tools' | 'preview-mode' | 'user' | 'workers' | 'site' | 'quiet-hours') | null;
      /** @description Null with no backlog, or if it waits for a person */
      endsAt: string | null;
    };
    LogEntry: {
      /** @description Where the line is. As a cursor, it gives the lines before */
      id: string;
      /** Format: date-time */
      time: string;
      /** @enum {string} */
      level: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';
      message: string;
      jobId: string | null;
      /** @description Whatever else the line holds, as text */
      fields: {
        [key: string]: string;
      };
    };
    System: {
      version: string;
      /** Format: date-time */
      startedAt: string;
      /** @description While the set-up guide holds downloads back */
      wizardStep: components['schemas']['WizardStep'] | null;
      tools: {
        name: string;
        version: string | null;
      }[];
      /** @description What needs attention, each with its remedy */
      warnings: string[];
      /** @description The user has paused all downloads */
      queuePaused: boolean;
      sitePause: components['schemas']['SitePause'] | null;
      /** @description During quiet hours, their end */
      quietEndsAt: string | null;
      previewMode: boolean;
    };
    About: {
      node: string;
      platform: string;
      dataFolder: string;
      /** @description The zone that the server runs in */
      timeZone: string;
      licence: string;
    };
    Health: {
      tools: {
        name: string;
        version: string | null;
        /** @description What is wrong, and what to do */
        problem: string | null;
      }[];
      ytdlp: {
        version: string | null;
        /**
         * @description The data folder, PATH or YTDLP_PATH
         * @enum {string}
         */
        source: 'own' | 'system' | 'path';
        ageDays: number | null;
        /** @description Set when it is too old */
        advice: string | null;
        keptCurrent: boolean;
        updating: boolean;
        lastUpdate: {
          ok: boolean;
          message: string;
        } | null;
      };
      runtime: {
        name: string | null;
        /** @description What is wrong, and what to do */
        problem: string | null;
      };
      cookies: {
        source: ('upload' | 'path') | null;
        count: number;
        /** @description What is wrong, and what to do */
        problem: string | null;
      };
    };
    Workers: {
      /** @description Null without QUEUE_URL */
      queue: ('redis' | 'postgres') | null;
      /** @description What is wrong, and what to do */
      queueProblem: string | null;
      /** @description Those seen in the past day */
      items: {
        name: string;
        versions: {
          teasarr: string;
          ytdlp: string | null;
          ffmpeg: string | null;
        };
        /** @description Downloads that it takes at once */
        slots: number;
        activities: {
          /** @description Of the video */
          title: string;
          stage: string;
          percent?: number;
        }[];
        /** @description Why it takes no work, and what to do */
        problem: string | null;
        id: string;
        /** @enum {string} */
        state: 'present' | 'stopped' | 'silent';
        /** Format: date-time */
        lastSeenAt: string;
      }[];
    };
    LiveEvent:
      | {
          /** @constant */
          type: 'hello';
          version: string;
        }
      | {
          /** @constant */
          type: 'heartbeat';
        }
      | {
          /** @constant */
          type: 'job';
          job: components['schemas']['Job'];
        }
      | {
          /** @constant */
          type: 'jobs-queued';
          queue: string;
          count: number;
        }
      | {
          /** @constant */
          type: 'task';
          task: components['schemas']['Task'];
        }
      | {
          /** @constant */
          type: 'task-removed';
          id: string;
        }
      | {
          /** @constant */
          type: 'dead-letter-removed';
          id: string;
        }
      | {
          /** @constant */
          type: 'dead-letters-cleared';
        }
      | {
          /** @constant */
          type: 'log';
          entries: components['schemas']['LogEntry'][];
          skipped: number;
        }
      | {
          /** @constant */
          type: 'media';
          items: components['schemas']['MediaSummary'][];
        }
      | {
          /** @constant */
          type: 'library';
        }
      | {
          items: components['schemas']['ReviewItem'][];
          total: number;
          /** @constant */
          type: 'review';
          mediaIds: number[];
        }
      | {
          items: components['schemas']['FaultyFile'][];
          total: number;
          /** @constant */
          type: 'faulty-files';
          mediaIds: number[];
        }
      | {
          /** @constant */
          type: 'view';
          view: components['schemas']['View'];
        }
      | {
          /** @constant */
          type: 'view-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'connection';
          connection: components['schemas']['Connection'];
        }
      | {
          /** @constant */
          type: 'connection-removed';
          id: number;
        }
      | {
          added: components['schemas']['RecycledFile'][];
          removed: number[];
          /** @description How many files the bin now holds */
          total: number;
          /** @constant */
          type: 'recycle-bin';
        }
      | {
          /** @constant */
          type: 'history';
          items: components['schemas']['HistoryEvent'][];
          skipped: number;
        }
      | {
          /** @constant */
          type: 'profile';
          profile: components['schemas']['Profile'];
        }
      | {
          /** @constant */
          type: 'profile-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'channel';
          channel: components['schemas']['Channel'];
        }
      | {
          /** @constant */
          type: 'channel-removed';
          id: number;
        }
      | {
          /** @constant */
          type: 'workers';
          workers: components['schemas']['Workers'];
        }
      | {
          /** @constant */
          type: 'settings';
          settings: components['schemas']['Settings'];
        }
      | {
          /** @constant */
          type: 'system';
          system: components['schemas']['System'];
        }
      | {
          /** @constant */
          type: 'health';
          health: components['schemas']['Health'];
          checks: components['schemas']['HealthCheck'][];
        };
    TrailarrReport: {
      dryRun: boolean;
      counts: {
        /** @enum {string} */
        kind:
          | 'connections'
          | 'titles'
          | 'trailers'
          | 'pins'
          | 'profiles'
          | 'views'
          | 'channels'
          | 'schedules'
          | 'settings';
        added: number;
        /** @description Already in Teasarr, and left as they are */
        present: number;
      }[];
      notCarried: string[];
      /** @description What to know or do after the import */
      notes: string[];
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
