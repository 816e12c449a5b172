/** What the sightings would be if matches that nobody has confirmed were true. */
import type { Sighting } from './sighting';

export interface Match {
  encounterIds: string[];
  /** An encounter of the animal that they would belong to. With null they are a new one. */
  sameAs: string | null;
  /** Whether all else that is known of their animal goes with them. */
  whole: boolean;
}

export function assuming(sightings: readonly Sighting[], matches: readonly Match[]): Sighting[] {
  const identities = new Map(sightings.map(({ encounterId, individual }) => [encounterId, individual]));
  const newcomer = (encounterId: string): string => `new ${encounterId}`;

  // Newcomers first, so that a match to one of them finds it.
  const inOrder = matches.toSorted((a, b) => Number(a.sameAs !== null) - Number(b.sameAs !== null));
  for (const { encounterIds, sameAs, whole } of inOrder) {
    const former = identities.get(encounterIds[0]);
    const target = (sameAs && identities.get(sameAs)) ?? newcomer(sameAs ?? encounterIds[0]);
    const others =
      whole && former ? [...identities.keys()].filter((id) => identities.get(id) === former) : [];
    for (const id of [...encounterIds, ...others, ...(sameAs ? [sameAs] : [])]) identities.set(id, target);
  }

  const known = new Map(sightings.map((sighting) => [sighting.individual, sighting]));
  return sightings.map((sighting) => {
    const individual = identities.get(sighting.encounterId) ?? null;
    if (individual === sighting.individual) return sighting;
    const { features, maturity } = known.get(individual) ?? sighting;
    return { ...sighting, individual, features, maturity };
  });
}
