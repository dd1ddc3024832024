import { type NextRequest, NextResponse } from "next/server";

export const config = { matcher: "/api/:path*" };

/**
 * Development only. The rewrite to the API changes `Host`, and the API compares that with `Origin`,
 * so this server's own origin is changed to match. Any other origin is passed on, to be refused.
 */
export default function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  if (headers.get("origin") === `http://${headers.get("host")}`) {
    headers.set("origin", String(process.env.FIELDCASE_API_URL));
  }
  return NextResponse.next({ request: { headers } });
}
