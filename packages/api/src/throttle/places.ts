import { addSeconds, type Place } from "@fieldcase/core";
import { familiarPlaces } from "@fieldcase/db";
import { and, gt, inArray, sql } from "drizzle-orm";
import { generateCookie } from "hono/cookie";
import { type Context, editorId } from "../callers/caller.ts";
import { subscriberOf } from "../network/addresses.ts";
import { hashSecret, newSeed } from "../tokens/secrets.ts";

export type Guesser = { email: string; deviceId?: string | undefined };

/** Longer than a device goes without the password, and the most that browsers keep a cookie. */
const rememberedFor = 400 * 86_400;

const cookieName = "fieldcase_browser";
const browserMark = new RegExp(`(?:^|; *)${cookieName}=([\\w-]{43})(?:;|$)`);

export function addressName({ request }: Pick<Context, "request">): string {
  return `address ${subscriberOf(request.address)}`;
}

function clientName(ctx: Context, { deviceId }: Guesser): string | undefined {
  if (deviceId !== undefined) return `device ${ctx.caller.app?.id} ${JSON.stringify(deviceId)}`;
  const mark = browserMark.exec(ctx.request.headers.get("cookie") ?? "")?.[1];
  return mark && `browser ${mark}`;
}

function keyOf(name: string, { email }: Guesser): string {
  return hashSecret(`${name} ${email}`);
}

export async function placesOf(
  ctx: Context,
  guesser: Guesser,
): Promise<{ address: Place; others: Place[] }> {
  const address = addressName(ctx);
  const client = clientName(ctx, guesser);
  const keys = [address, client].flatMap((name) => (name ? [keyOf(name, guesser)] : []));
  const known = await ctx.db
    .select()
    .from(familiarPlaces)
    .where(and(inArray(familiarPlaces.key, keys), gt(familiarPlaces.expiresAt, ctx.clock.now())));
  const place = (name: string) => ({
    name,
    isFamiliar: known.some(({ key }) => key === keyOf(name, guesser)),
  });
  const others = client ? [place(client)] : [];
  if (ctx.caller.user?.email === guesser.email) {
    others.push({ name: `signed in ${editorId(ctx.caller)}`, isFamiliar: true });
  }
  return { address: place(address), others };
}

export async function rememberPlaces(ctx: Context, guesser: Guesser): Promise<void> {
  const expiresAt = addSeconds(ctx.clock.now(), rememberedFor);
  const names = [addressName(ctx), clientName(ctx, guesser) ?? markBrowser(ctx)];
  await ctx.db
    .insert(familiarPlaces)
    .values(names.flatMap((name) => (name ? [{ key: keyOf(name, guesser), expiresAt }] : [])))
    .onConflictDoUpdate({
      target: familiarPlaces.key,
      set: { expiresAt: sql`excluded.expires_at` },
    });
}

/** The mark goes out beside a new session's cookie, and outlives it. It proves nothing else. */
function markBrowser({ request: { responseHeaders, secure } }: Context): string | undefined {
  if (!responseHeaders.has("Set-Cookie")) return undefined;
  const mark = newSeed();
  const options = { httpOnly: true, sameSite: "Strict", secure, maxAge: rememberedFor } as const;
  responseHeaders.append("Set-Cookie", generateCookie(cookieName, mark, options));
  return `browser ${mark}`;
}
