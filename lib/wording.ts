/** "1 photo", "1,200 photos". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? noun : plural}`;
}

/** "3 Oct 2021" for "2021-10-03": a form that nobody reads the wrong way round. */
export function spellDate(date: string): string {
  const [year, month, day] = date.split('-').map(Number);
  return `${day} ${'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(month * 3 - 3, month * 3)} ${year}`;
}

export function spellDateTime({ date, time }: { date: string; time: string | null }): string {
  return time ? `${spellDate(date)}, ${time.slice(0, 5)}` : spellDate(date);
}
