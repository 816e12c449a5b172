import { mostly, type Column } from './sample';

const OF_DAY =
  /^(time|hora|collected|sight(ing|ed)?|encounter|obs(erv(ed|ation))?|captured?|captura|seen|photo|taken|local|of|de|day|hh|mm|ss)$/;

/** For a sheet without a usual header for it: "Time Collected", if that holds times of day. */
export function guessTime(columns: Column[]): Column | undefined {
  return columns.find(
    ({ words, values }) =>
      words.some((word) => word === 'time' || word === 'hora') &&
      words.every((word) => OF_DAY.test(word)) &&
      mostly(values, /^\d\d?:\d/),
  );
}
