type Address = Pick<URL, "origin" | "pathname" | "search">;

/** The sign-in page, which leads back to the given address. */
export function signInPath({ pathname, search }: Address): string {
  return `/sign-in?${new URLSearchParams({ next: pathname + search })}`;
}

/** Where to go after signing in. Anybody can craft the link, so it never leaves this server. */
export function returnUrl({ origin, search }: Address): string {
  const next = URL.parse(new URLSearchParams(search).get("next") ?? "/", origin);
  return next?.href.startsWith(`${origin}/`) ? next.href : `${origin}/`;
}
