import { computed, inject, Injectable } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, NonNullableFormBuilder, Validators } from '@angular/forms';
import type { Profile, ProfileChange } from '../../api/types';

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
    movieFileName: ['', required],
    seriesFileName: ['', required],
    maxResolution: this.builder.control<Profile['maxResolution']>(1080),
  });

  private readonly lastEvent = toSignal(this.group.events);

  /** The controls, as a signal that redraws a section whenever a value or a fault changes. */
  readonly fields = computed(() => {
    this.lastEvent();
    return { ...this.group.controls };
  });

  fill(profile: Profile): void {
    this.group.reset({
      ...profile,
      includeWords: profile.includeWords.join('\n'),
      excludeWords: profile.excludeWords.join('\n'),
      allowedChannels: profile.allowedChannels.join('\n'),
      blockedChannels: profile.blockedChannels.join('\n'),
    });
  }

  /** Only what was edited, so that a change made elsewhere is not undone. */
  changes(): ProfileChange {
    const values = this.group.getRawValue();
    const all: ProfileChange = {
      ...values,
      includeWords: lines(values.includeWords),
      excludeWords: lines(values.excludeWords),
      allowedChannels: lines(values.allowedChannels),
      blockedChannels: lines(values.blockedChannels),
    };
    return Object.fromEntries(Object.entries(all).filter(([name]) => this.group.get(name)?.dirty));
  }
}

function lines(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}
