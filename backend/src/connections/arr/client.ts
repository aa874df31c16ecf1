import type { ArrSettings } from '../schemas.js';
import { ServiceClient } from '../service-client.js';

/** Speaks API v3 of Radarr and Sonarr. */
export class ArrClient extends ServiceClient {
  constructor(app: string, settings: ArrSettings) {
    const keyAdvice = `Copy it from Settings > General in ${app}.`;
    super(
      { app, keyAdvice, prefix: 'api/v3/', headers: { 'x-api-key': settings.apiKey } },
      settings,
    );
  }
}
