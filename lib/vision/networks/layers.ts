import '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import { readWeights } from './weights';

let backend: Promise<boolean> | undefined;

function startBackend(): Promise<boolean> {
  // Photos are traced side by side, one to a thread, so a network must not start threads of its own.
  tf.env().set('WASM_HAS_MULTITHREAD_SUPPORT', false);
  return tf.setBackend('wasm');
}

/** Frees every tensor on the way. `tidy` must not be handed the values: it would search them one by one. */
export function valuesOf(compute: () => tf.Tensor): Float32Array {
  const result = tf.tidy(compute);
  const values = result.dataSync<'float32'>();
  result.dispose();
  return values;
}

/** The convolutions of one weights file, by name. */
export class Layers {
  private constructor(private readonly weights: ReadonlyMap<string, tf.Tensor>) {}

  static async load(file: Uint8Array): Promise<Layers> {
    backend ??= startBackend();
    if (!(await backend)) throw new Error('WebAssembly could not start, so fins cannot be traced.');
    const arrays = [...readWeights(file)];
    return new Layers(new Map(arrays.map(([name, { shape, values }]) => [name, tf.tensor(values, shape)])));
  }

  has(name: string): boolean {
    return this.weights.has(`${name}.kernel`);
  }

  apply(name: string, x: tf.Tensor4D, strides = 1, activation: 'relu' | 'linear' = 'relu'): tf.Tensor4D {
    const filter = this.weights.get(`${name}.kernel`) as tf.Tensor4D;
    const bias = this.weights.get(`${name}.bias`);
    const [rows, columns] = filter.shape.map((size): [number, number] => [size >> 1, size >> 1]);
    return tf.fused.conv2d({ x, filter, bias, strides, pad: [[0, 0], rows, columns, [0, 0]], activation });
  }
}
