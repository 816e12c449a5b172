import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { STANDARD_SCALES } from '@/lib/histories/scales/standard';
import { Random } from '@/lib/numerics/random';
import { randomFin } from '@/lib/simulation/fins/identity';
import { renderFinPhoto } from '@/lib/simulation/fins/photo';
import { measurePhoto } from '@/lib/vision/quality/measures';
import { finOf } from '@/test/photos';
import { DOLPHIN_QUALITY } from '../study/dolphin-scales';
import { ratingsFrom, scoresFrom } from './suggested-scores';

const SIZE = { width: 720, height: 540 };
const SEEDS = [1, 2, 3, 4, 5, 6];

const shoot = (fin, seed) => renderFinPhoto(fin, { ...SIZE, seed, conditions: 'good' });
const photos = SEEDS.map((seed) => shoot(finOf(seed), seed));
const scoresOf = ({ image, trace }) =>
  scoresFrom(ratingsFrom(measurePhoto(image, trace), trace, [50, 75]), STANDARD_SCALES.quality);

async function altered({ image, trace }, alter, reshape = (edge) => edge) {
  const { data, info } = await alter(sharp(image.data, { raw: { ...SIZE, channels: 3 } }))
    .raw()
    .toBuffer({ resolveWithObject: true });
  const [leadingEdge, trailingEdge] = [trace.leadingEdge, trace.trailingEdge].map(reshape);
  return { image: { ...info, data }, trace: { ...trace, leadingEdge, trailingEdge, tip: trailingEdge[0] } };
}

function covered(photo, share) {
  const { tip, trailingEdge } = photo.trace;
  const waterline = Math.round(tip[1] + (1 - share) * (trailingEdge.at(-1)[1] - tip[1]));
  const water = { create: { ...SIZE, height: SIZE.height - waterline, channels: 3, background: '#3a6f9a' } };
  return altered(
    photo,
    (picture) => picture.composite([{ input: water, left: 0, top: waterline }]).removeAlpha(),
    (edge) => edge.filter(([, y]) => y <= waterline),
  );
}

const SPOILERS = {
  focus: (photo, step) => altered(photo, (picture) => picture.blur(3 * step)),
  angle(photo, step) {
    const squeeze = 1 - 0.3 * step;
    return altered(
      photo,
      (picture) => picture.resize(Math.round(SIZE.width * squeeze), SIZE.height, { fit: 'fill' }),
      (edge) => edge.map(([x, y]) => [x * squeeze, y]),
    );
  },
  size: (photo, step) => covered(photo, 0.25 + 0.3 * step),
  contrast: (photo, step) => altered(photo, (picture) => picture.linear(0.25 ** step, 150)),
};

describe('a suggested score', () => {
  it.each(Object.keys(SPOILERS))('for %s falls as the photo is spoilt in that way', async (criterion) => {
    const points = [];
    for (const photo of photos) {
      const spoilt = [photo, await SPOILERS[criterion](photo, 1), await SPOILERS[criterion](photo, 2)];
      points.push(spoilt.map((one) => scoresOf(one)[criterion]));
    }
    for (const [sound, worse, worst] of points) {
      expect(worse).toBeLessThanOrEqual(sound);
      expect(worst).toBeLessThanOrEqual(worse);
      expect(worst).toBeLessThan(sound);
    }
    expect(points.map(([sound]) => sound)).toContain(2);
  });

  it('does not take a broad dolphin’s fin for a sunken one while its base shows', async () => {
    const fin = randomFin(new Random(2), { falcate: true, notches: 2 });
    const broad = shoot({ ...fin, shape: { ...fin.shape, baseLength: 2.4 } }, 2);
    expect(scoresOf(await covered(broad, 0.02)).size).toBe(2);
    expect(scoresOf(await covered(broad, 0.5)).size).toBe(0);
  });

  it('takes a study’s own levels, and leaves out a criterion that is tied to no measure', () => {
    const [focus, contrast, ...others] = DOLPHIN_QUALITY.criteria;
    const scale = { criteria: [focus, { ...contrast, measure: null }, ...others] };
    const ratings = { focus: 1, contrast: 2, angle: 0, size: 1, pixels: 2 };
    expect(scoresFrom(ratings, scale)).toEqual({ focus: 4, angle: 8, visibility: 8, distance: 1 });
  });

  it('is the same for a smooth fin and a ragged one in the same photo', () => {
    for (const seed of SEEDS) {
      const ragged = { ...finOf(seed), lostTip: 0 };
      const smooth = { ...ragged, notches: [], fraying: 0 };
      expect(scoresOf(shoot(ragged, seed))).toEqual(scoresOf(shoot(smooth, seed)));
    }
  });
});
