import * as tf from '@tensorflow/tfjs-core';
import { Layers, valuesOf } from './layers';
import type { Describer } from './network';

/** Runs the network that scripts/training/descriptor.py defines. */
export async function loadDescriber(file: Uint8Array): Promise<Describer> {
  const layers = await Layers.load(file);
  return (features, samples) =>
    valuesOf(() => {
      let x = tf.tensor4d(features, [1, 1, samples, features.length / samples]);
      for (let i = 0; layers.has(`down.${i}`); i++) x = layers.apply(`down.${i}`, x, 2);
      for (let i = 0; layers.has(`blocks.${i}`); i++) x = tf.add(x, layers.apply(`blocks.${i}`, x));
      return layers.apply('head', x, 1, 'linear');
    });
}
