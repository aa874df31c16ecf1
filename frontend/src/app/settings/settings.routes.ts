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
        path: 'profiles',
        title: 'Profiles',
        loadComponent: () => import('./profile/profiles-page').then((m) => m.ProfilesPage),
      },
      {
        path: 'profiles/:id',
        title: 'Profile',
        loadComponent: () => import('./profile/profile-page').then((m) => m.ProfilePage),
      },
      {
        path: 'downloads',
        title: 'Download settings',
        loadComponent: () => import('./downloads/downloads-page').then((m) => m.DownloadsPage),
      },
      {
        path: 'notifications',
        title: 'Notifications',
        loadComponent: () =>
          import('./notifications/notifications-page').then((m) => m.NotificationsPage),
      },
      {
        path: 'general',
        title: 'General settings',
        loadComponent: () => import('./general/general-page').then((m) => m.GeneralPage),
      },
      {
        path: 'tmdb',
        title: 'TMDB',
        loadComponent: () => import('./tmdb/tmdb-page').then((m) => m.TmdbPage),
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
      {
        path: 'backups',
        title: 'Backups',
        loadComponent: () => import('./backups/backups-page').then((m) => m.BackupsPage),
      },
      {
        path: 'about',
        title: 'About',
        loadComponent: () => import('./about/about-page').then((m) => m.AboutPage),
      },
    ],
  },
];
