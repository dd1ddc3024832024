import {
  judgeAccessToken,
  judgeRefreshToken,
  judgeUserToken,
  type TokenVerdict,
} from "@fieldcase/core";
import type { DeviceToken } from "./look-up.ts";

export function judgeToken({ token, device, app }: DeviceToken, now: Date): TokenVerdict {
  const signIn = { signedInAt: device.signedInAt, expiresAt: device.expiresAt };
  if (token.kind === "access") {
    return judgeAccessToken({ ...signIn, ownExpiresAt: token.expiresAt ?? now }, app, now);
  }
  const link = { supersededAt: token.supersededAt, hasSuccessor: token.successorSeed !== null };
  const judge = token.kind === "refresh" ? judgeRefreshToken : judgeUserToken;
  return judge({ ...signIn, ...link }, app, now);
}
