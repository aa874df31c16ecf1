import { inject } from '@angular/core';
import { Router } from '@angular/router';

/** Keeps a page's filters in its address. An empty value removes one. Needs an injection context. */
export function parameterSetter(): (name: string, value: string) => void {
  const router = inject(Router);
  return (name, value) =>
    void router.navigate([], {
      queryParams: { [name]: value || null },
      queryParamsHandling: 'merge',
      replaceUrl: true,
    });
}
