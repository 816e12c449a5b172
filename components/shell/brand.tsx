import Link from 'next/link';

export function Brand() {
  return (
    <Link
      href="/"
      prefetch={false}
      className="flex items-center gap-2 text-base font-semibold tracking-tight"
    >
      <img src="/icon.svg" alt="" className="size-6" />
      Finmark
    </Link>
  );
}
