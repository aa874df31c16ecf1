import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  type OnInit,
  output,
} from '@angular/core';
import { NonNullableFormBuilder, Validators } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatSelectModule } from '@angular/material/select';
import { Api } from '../../api/api';
import type { Channel } from '../../api/types';
import { FORM_PARTS, OUTLINED_FIELDS } from '../../ui/form-parts';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { CHANNEL_KINDS, EVENT_LABELS } from './channel-kinds';

@Component({
  selector: 'app-channel-form',
  imports: [FORM_PARTS, MatCheckbox, MatSelectModule],
  providers: [OUTLINED_FIELDS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './channel-form.html',
})
export class ChannelForm implements OnInit {
  private readonly api = inject(Api);
  private readonly toasts = inject(Toasts);

  readonly type = input.required<Channel['type']>();
  readonly saved = input<Channel>();
  readonly closed = output();

  protected readonly kind = computed(() => CHANNEL_KINDS[this.type()]);
  protected readonly events = Object.entries(EVENT_LABELS);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    events: [Object.keys(EVENT_LABELS)],
    batchSeconds: [60, Validators.required],
    verifyTls: true,
    ...{ url: '', webhookUrl: '', topic: '', token: '', chatId: '', threadId: '' },
    ...{ key: '', urls: '', tag: '' },
  });
  protected readonly submission = new Submission(this.form);

  ngOnInit(): void {
    const { label, fields } = this.kind();
    const url = fields.find(({ name }) => name === 'url')?.initial ?? '';
    this.form.patchValue(this.saved() ?? { name: label, url });
  }

  protected test(): Promise<void> {
    return this.submission.run(async () => {
      await this.api.post('notifications/test', this.settings(), { id: this.saved()?.id });
      await this.toasts.show('The test message was sent.');
    });
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const saved = this.saved();
      if (saved) await this.api.put(`notifications/${saved.id}`, this.settings());
      else await this.api.post('notifications', this.settings());
      this.closed.emit();
    });
  }

  private settings(): object {
    return { ...this.form.getRawValue(), type: this.type() };
  }
}
