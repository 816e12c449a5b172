import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Random } from '@/lib/numerics/random';
import { takePhoto } from '@/lib/simulation/camera';
import { randomFin } from '@/lib/simulation/fins/identity';

let shots = 0;

/** A well-marked animal. The same number gives the same one. */
export const finOf = (animal) => randomFin(new Random(1000 + animal), { notches: 16, falcate: false });

/** Null gives open water. */
export function photograph(animal, { takenAt = '2024-09-14T10:00:00', seed = ++shots } = {}) {
  const fin = animal === null ? null : finOf(animal);
  return takePhoto({ fin, seed, conditions: 'good', takenAt });
}

export async function savePhoto(file, animal, options) {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, (await photograph(animal, options)).jpeg);
  return file;
}
