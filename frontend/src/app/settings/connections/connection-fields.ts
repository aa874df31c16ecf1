import { Component, input } from '@angular/core';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { FORM_PARTS } from '../../ui/form-parts';
import type { ConnectionForm } from './connection-form';
import { PlexSignIn } from './plex-sign-in';
import { TypePicker } from './type-picker';

/** What a connection is, and how to reach it. Not OnPush: a form's faults are no signals. */
@Component({
  selector: 'app-connection-fields',
  imports: [FORM_PARTS, MatSlideToggle, PlexSignIn, TypePicker],
  host: { class: 'stack' },
  templateUrl: './connection-fields.html',
})
export class ConnectionFields {
  readonly form = input.required<ConnectionForm>();
}
