/** Raise this whenever the networks, the signature or its layout change, so that stored fins are redone. */
export const SIGNATURE_VERSION: number = 2;
