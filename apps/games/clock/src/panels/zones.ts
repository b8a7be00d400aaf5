/** Browsers still list these places under names that they no longer have, or that lack their punctuation. */
const NAMES: Record<string, string> = {
  Asmera: 'Asmara',
  Calcutta: 'Kolkata',
  DumontDUrville: "Dumont d'Urville",
  Faeroe: 'Faroe',
  Godthab: 'Nuuk',
  Katmandu: 'Kathmandu',
  Kiev: 'Kyiv',
  Rangoon: 'Yangon',
  Saigon: 'Ho Chi Minh City',
};

/** The city comes first, so that typing its name finds it in a list. */
export function zoneLabel(zone: string): string {
  const [city, ...regions] = zone.replaceAll('_', ' ').split('/').reverse();
  return [NAMES[city] ?? city, ...regions].join(', ');
}

export const ZONES: readonly string[] = [
  'UTC',
  ...Intl.supportedValuesOf('timeZone')
    .filter((zone) => zone !== 'UTC')
    .sort((a, b) => zoneLabel(a).localeCompare(zoneLabel(b))),
];
