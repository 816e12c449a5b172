import { Option } from '@commander-js/extra-typings';

export function nameList(text: string): string[] {
  return text.split(',').map((name) => name.trim().normalize());
}

export const groupsFlag = new Option(
  '--groups <names>',
  'name the frequency columns of an .inp file, such as F,M',
).argParser(nameList);

/** For an option that can be repeated. */
export const addName = (name: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), name];
