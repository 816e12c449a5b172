import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { fieldsWith } from '@/lib/fields/field';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { FormFields } from './form-fields';

const drawn = (table, values = {}) => renderToStaticMarkup(createElement(FormFields, { table, values }));

it('gives a control to each field but those with an editor of their own', () => {
  const names = [...drawn(ENCOUNTER_FIELDS).matchAll(/ name="(\w+)"/g)].map(([, name]) => name);
  expect(names).toEqual(Object.keys(fieldsWith(ENCOUNTER_FIELDS, 'form')));
  expect(names).toContain('seaState');
  expect(names).not.toContain('grade');
});

it('shows units, limits and stored values, of which 0 is one', () => {
  const form = drawn(SURVEY_FIELDS, { sites: ['Bay', 'Reef'], seaState: 0 });
  expect(form).toContain('>Sea state (Beaufort)</label>');
  expect(form).toMatch(/<input[^>]*min="0" max="12"[^>]*name="seaState" value="0"/);
  expect(form).toContain('value="Bay; Reef"');
});

it('offers choices in words', () => {
  expect(drawn(ENCOUNTER_FIELDS, { sex: 'F' })).toContain(
    '<option value="">Unknown</option><option value="M">Male</option><option value="F" selected="">Female</option>',
  );
});
