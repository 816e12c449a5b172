import { Select } from './field';

/** `zone` is always on offer, since the standard list leaves out UTC and other valid names. */
export function ZoneSelect({ zone, hint }: { zone: string; hint?: string }) {
  const zones = [...new Set([zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])];
  return (
    <Select
      label="Time zone of the fieldwork"
      name="timezone"
      defaultValue={zone}
      options={zones.map((name) => [name, name.replaceAll('_', ' ')] as const)}
      hint={hint}
    />
  );
}
