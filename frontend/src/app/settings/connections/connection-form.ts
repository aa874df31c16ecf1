import { FormArray, FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import type { Api } from '../../api/api';
import type {
  Connection,
  ConnectionChange,
  ConnectionTest,
  ConnectionType,
  MediaKind,
  PathMapping,
} from '../../api/types';
import { CONNECTION_TYPES } from './connection-types';

type MappingGroup = FormGroup<Record<keyof PathMapping, FormControl<string>>>;

function field<T>(value: T, validators: ValidatorFn | null = Validators.required): FormControl<T> {
  return new FormControl(value, { nonNullable: true, validators });
}

function mappingGroup({ from, to }: PathMapping): MappingGroup {
  return new FormGroup({ from: field(from), to: field(to) });
}

/** One form for every type of connection. The fields of the other types are disabled. */
export class ConnectionForm {
  readonly group;

  constructor(readonly saved?: Connection) {
    const service = saved?.type === 'folder' ? undefined : saved;
    const folder = saved?.type === 'folder' ? saved : undefined;
    const server = saved && 'libraries' in saved ? saved : undefined;
    const arr = saved?.type === 'radarr' || saved?.type === 'sonarr' ? saved : undefined;
    this.group = new FormGroup({
      type: field<ConnectionType>(saved?.type ?? 'radarr'),
      name: field(saved?.name ?? CONNECTION_TYPES.radarr.label),
      monitorNew: field(saved?.monitorNew ?? true, null),
      url: field(service?.url ?? ''),
      externalUrl: field(arr?.externalUrl ?? '', null),
      apiKey: field('', saved ? null : Validators.required),
      pathMappings: new FormArray((service?.pathMappings ?? []).map(mappingGroup)),
      verifyTls: field(service?.verifyTls ?? true, null),
      libraries: field(server?.libraries ?? [], null),
      skipStreamedFrom: field(server?.skipStreamedFrom ?? 0, null),
      signIn: field('', null),
      path: field(folder?.path ?? ''),
      kind: field<MediaKind>(folder?.kind ?? 'movie'),
    });

    const { type, name } = this.group.controls;
    this.enableFields(type.value);
    type.valueChanges.subscribe((chosen) => {
      this.enableFields(chosen);
      if (!saved) this.group.controls.libraries.setValue([]);
      if (!saved && name.pristine) name.setValue(CONNECTION_TYPES[chosen].label);
    });
  }

  get type() {
    return CONNECTION_TYPES[this.group.controls.type.value];
  }

  get hasLibraries(): boolean {
    return ['plex', 'jellyfin', 'emby'].includes(this.group.controls.type.value);
  }

  get keyHint(): string {
    const { type, signIn } = this.group.getRawValue();
    if (type === 'plex' && signIn) return 'Leave it empty: your sign-in gives the token.';
    if (this.saved) return 'Leave empty to keep the saved key.';
    return this.type.keyPlace ?? `In ${this.type.label}, under Settings > General.`;
  }

  test(api: Api): Promise<ConnectionTest> {
    const body = this.value();
    // Libraries and suggested mappings are needed most while no folder is visible.
    const force = body.type === 'folder' ? undefined : true;
    return api.post('connections/test', body, { id: this.saved?.id, force });
  }

  /** With `force`, even if none of its folders can be used. */
  async save(api: Api, force?: true): Promise<Connection> {
    const connection = await (this.saved
      ? api.put<Connection>(`connections/${this.saved.id}`, this.value(), { force })
      : api.post<Connection>('connections', this.value(), { force }));
    this.group.markAsPristine();
    return connection;
  }

  addMapping(mapping: PathMapping = { from: '', to: '' }): void {
    this.group.controls.pathMappings.push(mappingGroup(mapping));
    this.group.controls.pathMappings.markAsDirty();
  }

  removeMapping(index: number): void {
    this.group.controls.pathMappings.removeAt(index);
    this.group.controls.pathMappings.markAsDirty();
  }

  /** Each takes the place of a mapping for the same path, and of rows that were left empty. */
  useMappings(mappings: PathMapping[]): void {
    const { pathMappings } = this.group.controls;
    const replaced = ['', ...mappings.map(({ from }) => from)];
    const kept = pathMappings.getRawValue().filter(({ from }) => !replaced.includes(from));
    pathMappings.clear();
    for (const mapping of [...kept, ...mappings]) this.addMapping(mapping);
  }

  value(): ConnectionChange {
    const { type, name, monitorNew, url, apiKey, pathMappings, path, kind } =
      this.group.getRawValue();
    if (type === 'folder') return { type, name, monitorNew, path, kind };
    const { externalUrl, verifyTls, libraries, skipStreamedFrom, signIn } =
      this.group.getRawValue();
    const service = {
      name,
      monitorNew,
      url,
      pathMappings,
      verifyTls,
      apiKey: apiKey.trim() || undefined,
    };
    if (type === 'radarr' || type === 'sonarr')
      return { ...service, type, externalUrl: externalUrl.trim() || undefined };
    if (type !== 'plex') return { ...service, type, libraries };
    const plex = {
      skipStreamedFrom: skipStreamedFrom || undefined,
      signIn: service.apiKey ? undefined : signIn || undefined,
    };
    return { ...service, ...plex, type, libraries };
  }

  /** A Plex sign-in takes the place of the token. */
  useSignIn({ id, url }: { id: string; url?: string }): void {
    const { apiKey, signIn, url: address } = this.group.controls;
    apiKey.clearValidators();
    apiKey.setValue('');
    signIn.setValue(id);
    signIn.markAsDirty();
    if (url) address.setValue(url);
  }

  toggleLibrary(id: string): void {
    const { libraries } = this.group.controls;
    const others = libraries.value.filter((each) => each !== id);
    libraries.markAsDirty();
    libraries.setValue(libraries.value.includes(id) ? others : [...others, id]);
  }

  private enableFields(type: ConnectionType): void {
    const { url, apiKey, pathMappings, path, kind } = this.group.controls;
    const service = [url, apiKey, pathMappings];
    const [used, unused] = type === 'folder' ? [[path, kind], service] : [service, [path, kind]];
    for (const control of used) control.enable();
    for (const control of unused) control.disable();
  }
}
