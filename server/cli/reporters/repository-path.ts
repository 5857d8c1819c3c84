import { isAbsolute, relative, sep } from 'node:path';

/** A review knows a file by its path from the repository's root, whichever folder the job runs in. Nothing outside it. */
export function repositoryPath(path: string): string | undefined {
  const inside = relative(process.env.GITHUB_WORKSPACE || '.', path);
  const parts = inside.split(sep);
  return parts[0] === '..' || isAbsolute(inside) ? undefined : parts.join('/');
}
