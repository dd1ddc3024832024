import { TOTP } from "otpauth";
import { asVisitor, phoneSignIn } from "../harness/accounts.ts";
import { createBrowser, createPhone } from "../harness/index.ts";
import { createOAuthApp } from "../harness/oauth.ts";

/** Uses each secret of `busyServer` once, and names those that work. */
export async function workingSecrets(server, secrets) {
  const { app, member, admin, oauth, password } = secrets;
  server.app = { ...app, appToken: await server.appToken(app) };
  const status = async (request) => (await request).status < 300;
  const signsIn = async (who, more) =>
    (await phoneSignIn(server, who, { password, ...more })) === "ok";
  const asUser = ({ userToken }) =>
    status(createPhone(server.url, { appToken: server.app.appToken, userToken }).get("/me"));
  const browser = Object.assign(createBrowser(server.url), { cookie: admin.cookie });
  const maps = createOAuthApp(server.url, { clientId: oauth.clientId });
  const timestamp = server.clock.now().getTime();
  const totp = new TOTP({ secret: admin.totpSecret }).generate({ timestamp });
  const invitation = { token: secrets.invitation, password: "a long new pass phrase" };

  const works = {
    "app token": await status(server.appOnly(app).get("/configurations")),
    "user token": await asUser(member),
    "revoked token": await asUser(secrets.revoked),
    cookie: await status(browser.query("devices.list")),
    "access token": await status(maps.me(oauth)),
    "refresh token": await status(maps.refresh(oauth)),
    "pairing code": await status(maps.pair(secrets.pairingCode)),
    invitation: await status(asVisitor(server, "users.acceptInvitation", invitation)),
    password: await signsIn(member),
    authenticator: await signsIn(admin, { totp }),
    "recovery code": await signsIn(admin, { totp: admin.recoveryCode }),
  };
  return Object.keys(works).filter((name) => works[name]);
}

export const accountSecrets = ["password", "authenticator", "recovery code"];

export const allSecrets = [
  ...["app token", "user token", "cookie", "access token", "refresh token"],
  ...["pairing code", "invitation", ...accountSecrets],
];
