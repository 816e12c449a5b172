/**
 * For a study with too few resightings of its own. Among the 1,000 rendered individuals of `npm run bench`, about
 * one new animal in twenty has a candidate above `likely`, and one known in thirty scores below `possible`.
 */
export const DEFAULT_THRESHOLDS = { likely: 8.5, possible: 1.7 };
