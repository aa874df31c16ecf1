import { computed, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, NonNullableFormBuilder, Validators } from '@angular/forms';
import { merge } from 'rxjs';
import type { Profile, ProfileChange, ProfileSettings } from '../../api/types';
import { filterControl } from '../../filters/filter-control';
import { UnsavedChanges } from '../../ui/unsaved-changes';

const { required, min, max } = Validators;
const count = () =>
  new FormControl(0, { nonNullable: true, validators: [required, min(0), max(20)] });
const seconds = () => new FormControl<number | null>(null, [min(1), max(7200)]);

/** The form that a profile's sections share. A list of words is edited as lines of text. */
@Injectable()
export class ProfileForm {
  private readonly builder = inject(NonNullableFormBuilder);

  readonly group = this.builder.group({
    languages: this.builder.control<string[]>([]),
    replaceFallbacks: [false],
    counts: this.builder.group({
      trailer: count(),
      teaser: count(),
      clip: count(),
      featurette: count(),
      'behind-the-scenes': count(),
    }),
    seasonTrailers: [false],
    searchQuery: [''],
    includeWords: [''],
    excludeWords: [''],
    allowedChannels: [''],
    blockedChannels: [''],
    minSeconds: seconds(),
    maxSeconds: seconds(),
    name: ['', required],
    enabled: [true],
    priority: [0, [required, min(0), max(1000)]],
    filter: filterControl(),
    movieFileName: ['', required],
    seriesFileName: ['', required],
    maxResolution: this.builder.control<Profile['maxResolution']>(1080),
    trailerFolder: [''],
    container: this.builder.control<Profile['container']>('mp4'),
    videoCodec: this.builder.control<Profile['videoCodec']>('h264'),
    audioCodec: this.builder.control<Profile['audioCodec']>('aac'),
    upgradeResolution: [false],
    subtitleLanguages: [''],
    automaticSubtitles: [false],
    embedMetadata: [false],
    volume: [100, [required, min(1), max(200)]],
    normaliseLoudness: [false],
    trimSilence: [false],
    cropBlackBars: [false],
    sponsorBlock: [false],
    ytdlpOptions: [''],
  });

  private readonly lastEvent = toSignal(this.group.events);

  /** The controls, as a signal that redraws a section whenever a value or a fault changes. */
  readonly fields = computed(() => {
    this.lastEvent();
    return { ...this.group.controls };
  });

  constructor() {
    new UnsavedChanges(this.group);
    // A refused pair is marked at one field, but either of the two can mend it.
    const { container, videoCodec, audioCodec } = this.group.controls;
    const format = [container, videoCodec, audioCodec];
    merge(...format.map(({ valueChanges }) => valueChanges)).subscribe(() =>
      format.forEach((control) => control.updateValueAndValidity({ emitEvent: false })),
    );
  }

  fill(profile: ProfileSettings): void {
    this.group.reset({
      ...profile,
      includeWords: profile.includeWords.join('\n'),
      excludeWords: profile.excludeWords.join('\n'),
      allowedChannels: profile.allowedChannels.join('\n'),
      blockedChannels: profile.blockedChannels.join('\n'),
      subtitleLanguages: profile.subtitleLanguages.join(', '),
    });
  }

  settings(): ProfileSettings {
    const values = this.group.getRawValue();
    return {
      ...values,
      includeWords: lines(values.includeWords),
      excludeWords: lines(values.excludeWords),
      allowedChannels: lines(values.allowedChannels),
      blockedChannels: lines(values.blockedChannels),
      subtitleLanguages: values.subtitleLanguages.split(/[\s,;]+/).filter(Boolean),
    };
  }

  /** Only what was edited, so that a change made elsewhere is not undone. */
  changes(): ProfileChange {
    return Object.fromEntries(
      Object.entries(this.settings()).filter(([name]) => this.group.get(name)?.dirty),
    );
  }
}

function lines(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
