import { FormArray, FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import type {
  Connection,
  ConnectionChange,
  ConnectionType,
  MediaKind,
  PathMapping,
} from '../../api/types';
import { CONNECTION_TYPES } from './connection-types';

export type MappingGroup = FormGroup<Record<keyof PathMapping, FormControl<string>>>;

function field<T>(value: T, validators: ValidatorFn | null = Validators.required): FormControl<T> {
  return new FormControl(value, { nonNullable: true, validators });
}

export function mappingGroup({ from, to }: PathMapping): MappingGroup {
  return new FormGroup({ from: field(from), to: field(to) });
}

/** One form for every type of connection. The fields of the other types are disabled. */
export class ConnectionForm {
  readonly group;

  constructor(saved: Connection | undefined) {
    const service = saved?.type === 'folder' ? undefined : saved;
    const folder = saved?.type === 'folder' ? saved : undefined;
    this.group = new FormGroup({
      type: field<ConnectionType>(saved?.type ?? 'radarr'),
      name: field(saved?.name ?? CONNECTION_TYPES.radarr.label),
      monitorNew: field(saved?.monitorNew ?? true, null),
      url: field(service?.url ?? ''),
      apiKey: field('', saved ? null : Validators.required),
      pathMappings: new FormArray((service?.pathMappings ?? []).map(mappingGroup)),
      path: field(folder?.path ?? ''),
      kind: field<MediaKind>(folder?.kind ?? 'movie'),
    });

    const { type, name } = this.group.controls;
    this.enableFields(type.value);
    type.valueChanges.subscribe((chosen) => {
      this.enableFields(chosen);
      if (!saved && name.pristine) name.setValue(CONNECTION_TYPES[chosen].label);
    });
  }

  value(): ConnectionChange {
    const { type, name, monitorNew, url, apiKey, pathMappings, path, kind } =
      this.group.getRawValue();
    return type === 'folder'
      ? { type, name, monitorNew, path, kind }
      : { type, name, monitorNew, url, pathMappings, apiKey: apiKey.trim() || undefined };
  }

  private enableFields(type: ConnectionType): void {
    const { url, apiKey, pathMappings, path, kind } = this.group.controls;
    const service = [url, apiKey, pathMappings];
    const [used, unused] = type === 'folder' ? [[path, kind], service] : [service, [path, kind]];
    for (const control of used) control.enable();
    for (const control of unused) control.disable();
  }
}
