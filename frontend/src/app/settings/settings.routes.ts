import type { Routes } from '@angular/router';
import { SettingsPage } from './settings-page';

export const settingsRoutes: Routes = [
  {
    path: '',
    component: SettingsPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'connections' },
      {
        path: 'connections',
        title: 'Connections',
        loadComponent: () =>
          import('./connections/connections-page').then((m) => m.ConnectionsPage),
      },
      {
        path: 'general',
        title: 'General settings',
        loadComponent: () => import('./general/general-page').then((m) => m.GeneralPage),
      },
      {
        path: 'proxy',
        title: 'Proxy',
        loadComponent: () => import('./proxy/proxy-page').then((m) => m.ProxyPage),
      },
      {
        path: 'security',
        title: 'Security',
        loadComponent: () => import('./security/security-page').then((m) => m.SecurityPage),
      },
    ],
  },
];
