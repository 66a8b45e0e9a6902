/** Whom a token says it was issued for: the `sub` of a JWT. It is only read, and checking it is the server's job. */
export function subjectOf(token: string): string | undefined {
  try {
    const claims = token.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/');
    return (JSON.parse(atob(claims)) as { sub?: string | number }).sub?.toString();
  } catch {
    return undefined;
  }
}
