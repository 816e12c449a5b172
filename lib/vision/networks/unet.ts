import '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import type { Network } from './network';
import { readWeights } from './weights';

let backend: Promise<boolean> | undefined;

function startBackend(): Promise<boolean> {
  // Photos are traced side by side, one to a thread, so a network must not start threads of its own.
  tf.env().set('WASM_HAS_MULTITHREAD_SUPPORT', false);
  return tf.setBackend('wasm');
}

/** Runs a network of the shape that scripts/training/unet.py defines. Its depth comes from its weights. */
export class UNet implements Network {
  private constructor(private readonly weights: ReadonlyMap<string, tf.Tensor>) {}

  static async load(file: Uint8Array): Promise<UNet> {
    backend ??= startBackend();
    if (!(await backend)) throw new Error('WebAssembly could not start, so fins cannot be traced.');
    const arrays = [...readWeights(file)];
    return new UNet(new Map(arrays.map(([name, { shape, values }]) => [name, tf.tensor(values, shape)])));
  }

  run(pixels: Float32Array, width: number, height: number): Float32Array {
    return tf.tidy(() => {
      let features = tf.tensor4d(pixels, [1, height, width, 3]);
      const skips: tf.Tensor4D[] = [];
      for (let level = 0; this.weights.has(`down.${level}.kernel`); level++) {
        features = this.layer(`encode.${level}`, this.layer(`down.${level}`, features, 2));
        skips.push(features);
      }
      for (let level = skips.length - 2; level >= 0; level--) {
        const [, rows, columns] = skips[level].shape;
        const coarse = tf.image.resizeNearestNeighbor(this.layer(`narrow.${level}`, features), [
          rows,
          columns,
        ]);
        features = this.layer(`decode.${level}`, tf.add(coarse, skips[level]));
      }
      return tf.sigmoid(this.layer('head', features, 1, 'linear')).dataSync<'float32'>();
    });
  }

  private layer(
    name: string,
    x: tf.Tensor4D,
    strides = 1,
    activation: 'relu' | 'linear' = 'relu',
  ): tf.Tensor4D {
    const filter = this.weights.get(`${name}.kernel`) as tf.Tensor4D;
    const bias = this.weights.get(`${name}.bias`);
    return tf.fused.conv2d({ x, filter, bias, strides, pad: filter.shape[0] >> 1, activation });
  }
}
