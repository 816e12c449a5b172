'use client';

import { useOptimistic } from 'react';
import { attribute, attributeLabel, attributesOf, type Described } from '@/lib/marks/attributes';
import { REGION_KEYS, REGIONS, type Term } from '@/lib/marks/vocabulary';
import { Select } from '../ui/field';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

interface Props {
  encounter: Described & { markGroup: string | null };
  terms: Term[];
  tick: (attribute: string, ticked: boolean) => Promise<Outcome>;
  chooseMainMark: (attribute: string) => Promise<Outcome>;
}

export function AttributeGrid({ encounter: saved, terms, tick, chooseMainMark }: Props) {
  const { run, error } = useAction();
  const [encounter, expect] = useOptimistic(saved, (now, change: Partial<Props['encounter']>) => ({
    ...now,
    ...change,
  }));
  const [present, drawn] = [attributesOf(encounter), attributesOf({ ...encounter, attributes: [] })];

  function toggle(key: string): void {
    const ticked = !present.includes(key);
    run(() => {
      expect({
        attributes: ticked
          ? [...encounter.attributes, key]
          : encounter.attributes.filter((other) => other !== key),
      });
      return tick(key, ticked);
    });
  }

  function chip({ label, kind }: Term, key: string) {
    return (
      <button
        key={key}
        type="button"
        aria-pressed={present.includes(key)}
        disabled={drawn.includes(key)}
        title={drawn.includes(key) ? 'From the cartoon' : kind === 'damage' ? 'Damage' : 'Natural'}
        onClick={() => toggle(key)}
        className={`border-line text-soft aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent border px-2 py-0.5 text-xs pointer-coarse:py-1.5 ${kind === 'natural' ? 'rounded-full' : 'rounded-sm'}`}
      >
        {label}
      </button>
    );
  }

  return (
    <div className="grid grid-cols-1 gap-2">
      {REGION_KEYS.map((region) => (
        <div key={region} role="group" aria-label={REGIONS[region]} className="flex flex-wrap gap-1">
          <h3 className="w-full text-xs font-medium first-letter:uppercase">{REGIONS[region]}</h3>
          {terms.map((term) => {
            const key = attribute(term.key, region);
            return (
              (present.includes(key) || (!term.retired && term.regions.includes(region))) && chip(term, key)
            );
          })}
        </div>
      ))}
      <Select
        label="Main mark: the most obvious"
        value={encounter.markGroup ?? ''}
        options={[['', 'None yet'], ...present.map((key) => [key, attributeLabel(key, { terms })] as const)]}
        onChange={({ target: { value } }) =>
          run(() => {
            expect({ markGroup: value });
            return chooseMainMark(value);
          })
        }
      />
      <ErrorNotice error={error} />
    </div>
  );
}
