import { CONTAINERS } from '../downloads/convert/containers.js';
import { parseExtraOptions } from '../downloads/convert/extra-options.js';
import { hasMask } from '../downloads/convert/masked-options.js';
import type { ConversionSettings } from './conversion-schemas.js';

export interface ConversionFault {
  field: keyof ConversionSettings;
  message: string;
}

/** Why no file could be made with these settings. */
export function conversionFaults(settings: ConversionSettings): ConversionFault[] {
  const { container } = settings;
  const clash = (field: 'videoCodec' | 'audioCodec', held: readonly string[]) => {
    const codec = settings[field];
    if (codec === 'keep' || held.includes(codec)) return [];
    const remedy = `Choose ${held.join(', ')} or keep, or use mkv.`;
    return [{ field, message: `${container} cannot hold ${codec}. ${remedy}` }];
  };
  const fault = hasMask(settings.ytdlpOptions)
    ? 'HIDDEN stands for a secret that is not saved here. Type the real value in its place.'
    : parseExtraOptions(settings.ytdlpOptions).fault;
  return [
    ...clash('videoCodec', CONTAINERS[container].video),
    ...clash('audioCodec', CONTAINERS[container].audio),
    ...(fault ? [{ field: 'ytdlpOptions' as const, message: fault }] : []),
  ];
}
