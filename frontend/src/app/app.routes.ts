import type { CanMatchFn, Routes } from '@angular/router';
import type { MediaKind } from './api/types';
import { needsAdmin, signedIn, signedOut } from './auth/guards';
import { mayLeaveForms } from './ui/leave-guard';

const numericId: CanMatchFn = (_route, segments) => /^[1-9]\d{0,14}$/.test(segments[1]?.path ?? '');

function libraryRoutes(path: string, title: string, kind: MediaKind): Routes {
  return [
    {
      path,
      title,
      data: { kind },
      loadComponent: () => import('./library/library-page').then((m) => m.LibraryPage),
    },
    {
      path: `${path}/:id`,
      title,
      data: { kind },
      canMatch: [numericId],
      loadComponent: () => import('./title/title-page').then((m) => m.TitlePage),
    },
  ];
}

// A new first segment also belongs in the server's list of paths that URL_BASE cannot take.
export const routes: Routes = [
  {
    path: 'setup',
    title: 'Welcome',
    canActivate: [needsAdmin],
    loadComponent: () => import('./auth/setup-page').then((m) => m.SetupPage),
  },
  {
    path: 'login',
    title: 'Sign in',
    canActivate: [signedOut],
    loadComponent: () => import('./auth/login-page').then((m) => m.LoginPage),
  },
  {
    path: 'welcome',
    title: 'Set-up guide',
    canActivate: [signedIn],
    loadComponent: () => import('./wizard/wizard-page').then((m) => m.WizardPage),
  },
  {
    path: '',
    canActivate: [signedIn],
    canActivateChild: [mayLeaveForms],
    loadComponent: () => import('./shell/shell').then((m) => m.Shell),
    children: [
      {
        path: '',
        title: 'Home',
        loadComponent: () => import('./home/home-page').then((m) => m.HomePage),
      },
      ...libraryRoutes('movies', 'Movies', 'movie'),
      ...libraryRoutes('series', 'Series', 'series'),
      {
        path: 'queue',
        title: 'Queue',
        loadComponent: () => import('./queue/queue-page').then((m) => m.QueuePage),
      },
      {
        path: 'review',
        title: 'Review',
        loadComponent: () => import('./review/review-page').then((m) => m.ReviewPage),
      },
      {
        path: 'history',
        title: 'History',
        loadComponent: () => import('./history/history-page').then((m) => m.HistoryPage),
      },
      {
        path: 'recycle-bin',
        title: 'Recycle bin',
        loadComponent: () => import('./recycle-bin/recycle-bin-page').then((m) => m.RecycleBinPage),
      },
      {
        path: 'tasks',
        title: 'Tasks',
        loadComponent: () => import('./tasks/tasks-page').then((m) => m.TasksPage),
      },
      {
        path: 'health',
        title: 'Health',
        loadComponent: () => import('./health/health-page').then((m) => m.HealthPage),
      },
      {
        path: 'logs',
        title: 'Logs',
        loadComponent: () => import('./logs/logs-page').then((m) => m.LogsPage),
      },
      {
        path: 'settings',
        loadChildren: () => import('./settings/settings.routes').then((m) => m.settingsRoutes),
      },
      {
        path: '**',
        title: 'Page not found',
        loadComponent: () => import('./shell/not-found-page').then((m) => m.NotFoundPage),
      },
    ],
  },
];
