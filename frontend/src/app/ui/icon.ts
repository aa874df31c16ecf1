import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import * as mdi from '@mdi/js';

const PATHS = {
  add: mdi.mdiPlus,
  alert: mdi.mdiAlertCircleOutline,
  backup: mdi.mdiArchiveOutline,
  block: mdi.mdiCancel,
  cancel: mdi.mdiClose,
  check: mdi.mdiCheckBold,
  clock: mdi.mdiClockOutline,
  columns: mdi.mdiViewColumnOutline,
  connection: mdi.mdiConnection,
  copy: mdi.mdiContentCopy,
  dark: mdi.mdiWeatherNight,
  delete: mdi.mdiTrashCanOutline,
  done: mdi.mdiCheckCircleOutline,
  down: mdi.mdiArrowDown,
  download: mdi.mdiTrayArrowDown,
  edit: mdi.mdiPencilOutline,
  emby: mdi.mdiPlayBoxOutline,
  external: mdi.mdiOpenInNew,
  filter: mdi.mdiFilterVariant,
  folder: mdi.mdiFolderOutline,
  grid: mdi.mdiViewGridOutline,
  health: mdi.mdiHeartPulse,
  hidden: mdi.mdiEyeOffOutline,
  home: mdi.mdiHomeVariantOutline,
  info: mdi.mdiInformationOutline,
  jellyfin: mdi.mdiJellyfishOutline,
  key: mdi.mdiKeyOutline,
  keyboard: mdi.mdiKeyboardOutline,
  left: mdi.mdiArrowLeft,
  light: mdi.mdiWeatherSunny,
  logs: mdi.mdiTextBoxOutline,
  lost: mdi.mdiCompassOffOutline,
  more: mdi.mdiDotsHorizontal,
  movie: mdi.mdiMovieOpenOutline,
  next: mdi.mdiChevronRight,
  notification: mdi.mdiBellOutline,
  pause: mdi.mdiPause,
  plex: mdi.mdiChevronRightBoxOutline,
  previous: mdi.mdiChevronLeft,
  profile: mdi.mdiTuneVariant,
  proxy: mdi.mdiSwapHorizontal,
  restore: mdi.mdiRestore,
  resume: mdi.mdiPlayPause,
  retry: mdi.mdiReplay,
  review: mdi.mdiMessageQuestionOutline,
  run: mdi.mdiPlay,
  search: mdi.mdiMagnify,
  series: mdi.mdiTelevisionClassic,
  settings: mdi.mdiCogOutline,
  signOut: mdi.mdiLogout,
  skip: mdi.mdiSkipNext,
  sync: mdi.mdiSync,
  system: mdi.mdiMonitor,
  table: mdi.mdiFormatListBulleted,
  tasks: mdi.mdiCalendarClockOutline,
  top: mdi.mdiFormatVerticalAlignTop,
  trim: mdi.mdiContentCut,
  unfold: mdi.mdiUnfoldMoreHorizontal,
  unknown: mdi.mdiFolderQuestionOutline,
  up: mdi.mdiArrowUp,
  upload: mdi.mdiTrayArrowUp,
  waiting: mdi.mdiTimerSand,
  warning: mdi.mdiAlertOutline,
  watched: mdi.mdiEyeOutline,
  wrong: mdi.mdiThumbDownOutline,
};

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever holds an icon also holds words or a label. */
@Component({
  selector: 'app-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  template: `<svg viewBox="0 0 24 24"><path [attr.d]="path()" /></svg>`,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
      width: var(--icon-size, 1.3em);
      height: var(--icon-size, 1.3em);
      vertical-align: top;
    }
    svg {
      width: 100%;
      height: 100%;
      fill: currentColor;
    }
  `,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly path = computed(() => PATHS[this.name()]);
}
