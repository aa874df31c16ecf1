import { Injectable } from '@angular/core';
import { systemQuery } from '../live/queries';

/** The server's version, warnings and site pause, kept current. */
@Injectable()
export class SystemState {
  readonly current = systemQuery().value.asReadonly();
}
