import { InputError } from '@/lib/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder. Check the path.',
  ENOTDIR: 'part of this path is not a folder. Check the path.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'permission denied. Change its permissions or choose another place.',
  EPERM: 'this is not permitted. Change its permissions or choose another place.',
  EBUSY: 'another program is using it. Close that and try again.',
  ELOOP: 'its links lead round in a circle. Check the path.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  EIO: 'the disk or card cannot be read or written. Check that it is connected and sound.',
  EDQUOT: 'the disk is full: its quota is used up. Free some space and try again.',
  EROFS: 'this disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space and try again.',
};

export function errorCode(error: unknown): string | null {
  return error instanceof Error && 'code' in error ? String(error.code) : null;
}

/** Puts the file-system errors that a user can mend into words, and passes others through. */
export function fileError(path: string, error: unknown): unknown {
  const cause = CAUSES[errorCode(error) ?? ''];
  return cause ? new InputError(`${path}: ${cause}`) : error;
}

/** The same for a promise's `catch`. */
export function failingAt(path: string): (error: unknown) => Promise<never> {
  return (error) => Promise.reject(fileError(path, error));
}
