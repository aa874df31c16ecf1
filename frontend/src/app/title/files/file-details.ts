import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Api } from '../../api/api';
import type { FileProbe, Trailer } from '../../api/types';
import { liveQuery } from '../../live/live-query';
import { formatBytes, formatCount, formatDuration, formatFacts } from '../../ui/format';
import { Notice } from '../../ui/notice';

const STREAMS: Record<string, string> = { video: 'Picture', audio: 'Sound', subtitle: 'Subtitles' };

/** What ffprobe finds in the file now. */
@Component({
  selector: 'app-file-details',
  imports: [Notice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (lines(); as lines) {
      <dl class="small">
        @for (line of lines; track $index) {
          <dt class="muted">{{ line.label }}</dt>
          <dd>{{ line.facts }}</dd>
        }
      </dl>
    } @else if (probe.error(); as error) {
      <app-notice tone="danger">{{ error }}</app-notice>
    } @else {
      <p class="muted small" role="status">Reading the file…</p>
    }
  `,
  styles: `
    dl {
      display: grid;
      grid-template-columns: max-content 1fr;
      gap: var(--space-1) var(--space-4);
    }
  `,
})
export class FileDetails {
  private readonly api = inject(Api);

  readonly trailer = input.required<Trailer>();

  protected readonly probe = liveQuery({
    key: () => `${this.trailer().id}/${this.trailer().size}`,
    load: () => this.api.get<FileProbe>(`trailers/${this.trailer().id}/probe`),
  });
  protected readonly lines = computed(() => {
    const probe = this.probe.value();
    return probe && [fileLine(probe), ...probe.streams.map(streamLine)];
  });
}

function fileLine({ container, duration, size, bitRate }: FileProbe) {
  const facts = formatFacts(
    container,
    duration && formatDuration(duration),
    formatBytes(size),
    bitRate && `${Math.round(bitRate / 1000).toLocaleString()} kbit/s`,
  );
  return { label: 'File', facts };
}

function streamLine(stream: FileProbe['streams'][number]) {
  const { type, codec, width, height, frameRate, channels, language, isCover } = stream;
  const facts = formatFacts(
    codec,
    height && `${width}×${height}`,
    frameRate && `${frameRate} frames a second`,
    channels && formatCount(channels, 'channel'),
    language,
  );
  return { label: isCover ? 'Cover' : (STREAMS[type] ?? 'Other'), facts };
}
