import * as tf from '@tensorflow/tfjs-core';
import { valuesOf } from './layers';
import type { Multiply } from './network';

/** It needs the backend that loading any network starts. */
export const multiply: Multiply = (left, right, inner) =>
  valuesOf(() => {
    // As a convolution, the product runs on the backend's SIMD kernels.
    const rows = tf.tensor4d(left, [1, 1, left.length / inner, inner]);
    const columns = tf.tensor4d(right, [1, 1, inner, right.length / inner]);
    return tf.conv2d(rows, columns, 1, 'valid');
  });
