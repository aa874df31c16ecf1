import { inject } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { returnTarget } from './return-target';
import { Session } from './session';

export const signedIn: CanActivateFn = async (_route, { url }) => {
  const router = inject(Router);
  const status = await inject(Session).current();
  if (status.signedIn) return true;
  if (status.setupRequired) return router.parseUrl('/setup');
  return router.createUrlTree(['/login'], { queryParams: url === '/' ? {} : { next: url } });
};

export const signedOut: CanActivateFn = async ({ queryParamMap }) => {
  const router = inject(Router);
  const status = await inject(Session).current();
  if (status.signedIn) return router.parseUrl(returnTarget(queryParamMap.get('next')));
  return status.setupRequired ? router.parseUrl('/setup') : true;
};

export const needsAdmin: CanActivateFn = async () => {
  const router = inject(Router);
  const status = await inject(Session).current();
  return status.setupRequired || router.parseUrl('/');
};
