import * as tf from '@tensorflow/tfjs-core';
import { Layers, valuesOf } from './layers';
import type { Network } from './network';

/** Runs a network of the shape that scripts/training/unet.py defines. Its depth comes from its weights. */
export async function loadUNet(file: Uint8Array): Promise<Network> {
  const layers = await Layers.load(file);
  return (pixels, width, height) =>
    valuesOf(() => {
      let features = tf.tensor4d(pixels, [1, height, width, 3]);
      const skips: tf.Tensor4D[] = [];
      for (let level = 0; layers.has(`down.${level}`); level++) {
        features = layers.apply(`encode.${level}`, layers.apply(`down.${level}`, features, 2));
        skips.push(features);
      }
      for (let level = skips.length - 2; level >= 0; level--) {
        const [, rows, columns] = skips[level].shape;
        const narrowed = layers.apply(`narrow.${level}`, features);
        const coarse = tf.image.resizeNearestNeighbor(narrowed, [rows, columns]);
        features = layers.apply(`decode.${level}`, tf.add(coarse, skips[level]));
      }
      return tf.sigmoid(layers.apply('head', features, 1, 'linear'));
    });
}
