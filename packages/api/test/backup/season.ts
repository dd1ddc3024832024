import { secretKey, tokenOf, turnTotpOn } from "../harness/accounts.ts";
import { bridges, casePath, password, startServer, succeeded } from "../harness/index.ts";
import { createOAuthApp, redirectUri } from "../harness/oauth.ts";
import { photo } from "../harness/pictures.ts";
import { startUpload } from "../harness/tus.ts";

/** What COPY, JSON or an encoding could spoil. */
const awkward = "tab\t line\n\\.\n\\N nul\0 half \ud800 橋 🌉";

/** A server after some made-up work that leaves rows of every kind, and its people's secrets. */
export async function busyServer(options = {}) {
  const server = await startServer({
    configurations: [bridges],
    settings: { secretKey },
    ...options,
  });
  const admin = await server.browser("admin");
  const authenticator = await turnTotpOn(server, admin);
  const phone = await server.phone("member", { name: "Phone" });
  const reviewer = await server.phone("reviewer", { name: "Laptop" });
  const repeatable = await fieldWork(server, phone, reviewer);

  const settings = { name: "Maps", isPublic: true, redirectUris: [redirectUri] };
  const maps = createOAuthApp(server.url, await server.operator.apps.add(settings), admin);
  const oauth = { clientId: maps.clientId, ...(await maps.signIn()) };
  const pairingCode = (await admin.mutate("pairing.create", { appId: maps.id })).data.code;
  const invited = { email: "new@example.org", name: "Newcomer", role: "member", mail: false };
  const invitation = tokenOf((await admin.mutate("users.invite", invited)).data.link);
  const revoked = await server.phone(phone.user, { name: "Lost phone" });
  succeeded(await revoked.delete("/sessions/current"));

  const { clientId, clientSecret, appToken } = server.app;
  const secrets = {
    secretKey,
    password,
    app: { clientId, clientSecret, appToken },
    member: { email: phone.user.email, userToken: phone.userToken },
    reviewer: { userToken: reviewer.userToken },
    revoked: { userToken: revoked.userToken },
    admin: {
      email: admin.user.email,
      cookie: admin.cookie,
      totpSecret: authenticator.secret,
      recoveryCode: authenticator.recoveryCodes[0],
    },
    oauth,
    pairingCode,
    invitation,
    repeatable,
  };
  return { server, phone, reviewer, admin, secrets };
}

/** Gives an upload that was sent with an idempotency key. */
async function fieldWork(server, phone, reviewer) {
  const edit = async (who, base, patch) => succeeded(await who.patch(base, patch)).case;
  const step = async (who, name, seen, more) => succeeded(await who.step(name, seen, more)).case;
  const addPhoto = async () =>
    succeeded(await phone.put(`/images/${crypto.randomUUID()}`, await photo())).id;

  const mill = await phone.create("bridges", {
    name: "Mill bridge",
    span: 12.000000000000002,
    remarks: awkward,
    site: { lat: 46.123456789012344, lon: 7.5 },
    photo: await addPhoto(),
  });
  await edit(reviewer, mill, { span: 14, photo: await addPhoto() });
  await edit(phone, mill, { closed: true });
  await phone.patch(mill, { span: 15 });

  let ford = await phone.create("bridges", { name: "Ford bridge", deck: { material: "oak" } });
  // Past the first snapshot.
  for (let span = 1; span <= 65; span++) ford = await edit(phone, ford, { span });
  ford = await step(phone, "submit", ford);
  ford = await step(reviewer, "return", ford, { comment: `Measure again. ${awkward}` });
  ford = await step(reviewer, "publish", await step(phone, "submit", ford));
  const path = casePath(ford);
  const repeatable = { path, key: "made-up", body: { baseRevision: 70, patch: { span: 70 } } };
  succeeded(await phone.post(path, repeatable.body, { "Idempotency-Key": repeatable.key }));

  const fields = bridges.fields.filter(({ key }) => key !== "closed");
  await server.import({ ...bridges, edition: "2", fields });
  const data = { name: "Rope bridge", photo: crypto.randomUUID() };
  const rope = await reviewer.create("bridges", data);
  succeeded(await reviewer.put(casePath(rope, `/people/${phone.user.id}`)));
  succeeded(await reviewer.delete(casePath(rope, `/people/${phone.user.id}`)));
  succeeded(await reviewer.patch(await reviewer.read(mill), { span: 16 }, { edition: "2" }));

  const trashed = await phone.create("bridges", { name: "Fallen bridge" });
  succeeded(await phone.delete(casePath(trashed)));
  succeeded(await (await startUpload(phone, 100)).send(0, new Uint8Array(10)));
  succeeded(await reviewer.get("/cases/bridges?q=mill"));
  return repeatable;
}
