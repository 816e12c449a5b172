import { expect, it } from 'vitest';
import { describeAnimal } from './description';
import { PRESETS } from '../study/presets';

const studyOf = (preset) => ({ preset, protocol: PRESETS[preset].protocol });
const measured = (lengthMetres, sex = null, date = '2020-09-01') => ({ date, sex, lengthMetres });

it.each([
  [3.0, null, 'juvenile'],
  [3.6, null, 'subadult'],
  [3.7, 'M', 'adult'],
  [4.8, 'F', 'subadult'],
  [4.0, null, null],
  [4.9, null, 'adult'],
])('takes a white shark of %s m and sex %s for %s', (metres, sex, maturity) => {
  expect(describeAnimal(studyOf('white-shark'), [measured(metres, sex)]).maturity).toBe(maturity);
});

it('averages the lengths of the latest season, across New Year', () => {
  const encounters = [
    measured(2.5, 'M', '2018-09-01'),
    measured(3.4, null, '2020-12-01'),
    measured(3.8, null, '2021-01-10'),
    measured(null, null, '2023-09-01'),
  ];
  expect(describeAnimal(studyOf('white-shark'), encounters)).toEqual({
    sex: 'M',
    length: { mean: 3.6, lowest: 3.4, highest: 3.8, estimates: 2, season: '2020' },
    maturity: 'subadult',
  });
});

it('gives no stage to another species', () => {
  expect(describeAnimal(studyOf('other'), [measured(2.5, 'M')]).maturity).toBeNull();
});
