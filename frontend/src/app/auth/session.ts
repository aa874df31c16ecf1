import { inject, Injectable, signal } from '@angular/core';
import { Router } from '@angular/router';
import { Api } from '../api/api';
import type { AuthStatus, Credentials, SetupRequest } from '../api/types';

@Injectable({ providedIn: 'root' })
export class Session {
  private readonly api = inject(Api);
  private readonly router = inject(Router);

  readonly status = signal<AuthStatus | undefined>(undefined);

  constructor() {
    this.api.refused.subscribe(() => {
      if (this.status()?.signedIn) void this.verify();
    });
  }

  async current(): Promise<AuthStatus> {
    return this.status() ?? this.refresh();
  }

  async refresh(): Promise<AuthStatus> {
    const status = await this.api.get<AuthStatus>('auth/status');
    this.status.set(status);
    return status;
  }

  /** Whether the server answers and still knows us. If the sign-in has ended, asks for another. */
  async verify(): Promise<boolean> {
    const status = await this.refresh().catch(() => undefined);
    if (status && !status.signedIn && !/^\/(login|setup)\b/.test(this.router.url)) {
      await this.router.navigate(['/login'], { queryParams: { next: this.router.url } });
    }
    return status?.signedIn ?? false;
  }

  async setUp(request: SetupRequest): Promise<void> {
    this.status.set(await this.api.post<AuthStatus>('auth/setup', request));
  }

  async signIn(credentials: Credentials): Promise<void> {
    this.status.set(await this.api.post<AuthStatus>('auth/login', credentials));
  }

  async signOut(): Promise<void> {
    await this.api.post('auth/logout');
    this.status.set(undefined);
    await this.router.navigate(['/login']);
  }
}
