// A camera that has lost its clock counts on from a day of its maker's choosing.

const UNSET = [
  // Before photo-identification: the day zero of Windows, of Excel and of QuickTime.
  /^(0|1[0-8]|19[0-4])/,
  // Unix and DOS, in any zone. No camera wrote metadata then.
  /^19(69-12-31|70-01|79-12-31|80-01)/,
  /^2000-01-01/,
  // Most makers start at New Year of the model's year. Later in that day, a photo may well be real.
  /^20[0-2]\d-01-01T00/,
  // Some Android phones.
  /^2002-12-08T12:00:00/,
];

export const isUnsetClock = (reading: string): boolean => UNSET.some((start) => start.test(reading));

/** What a photo's clock showed, whether or not it was set. */
export function clockReading(photo: { takenAt: string | null; recordedAt?: string | null }): string | null {
  return photo.takenAt ?? photo.recordedAt ?? null;
}
