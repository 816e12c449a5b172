/** "1 photo", "1,200 photos". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? noun : plural}`;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** "0, 1 or 2". */
export const percent = (share: number): string => `${Math.round(100 * share)}%`;

export const anyOf = (choices: readonly (string | number)[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices.map(String));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "3 Oct 2021" for "2021-10-03": a form that nobody reads the wrong way round. "Oct 2021" where no day is known. */
export function spellDate(date: string): string {
  const [year, month, day] = date.split('-').map(Number);
  const name = month && 'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(month * 3 - 3, month * 3);
  return [day, name, year].filter(Boolean).join(' ');
}

/** The date that a moment falls on in a zone. */
export const spellDay = (moment: Date, timeZone: string): string =>
  spellDate(moment.toLocaleDateString('sv', { timeZone }));

export function spellDateTime({ date, time }: { date: string; time: string | null }): string {
  return time ? `${spellDate(date)}, ${time.slice(0, 5)}` : spellDate(date);
}

export function spellMoment(moment: Date, timeZone: string): string {
  const [date, time] = moment.toLocaleString('sv', { timeZone }).split(' ');
  return spellDateTime({ date, time });
}

/** "84 kB", "1.2 GB". */
export function spellBytes(bytes: number): string {
  const power = bytes >= 1e12 ? 4 : bytes >= 1e9 ? 3 : bytes >= 1e6 ? 2 : 1;
  const amount = (bytes / 1000 ** power).toLocaleString('en', { maximumFractionDigits: power > 1 ? 1 : 0 });
  return `${amount} ${'kMGT'[power - 1]}B`;
}
