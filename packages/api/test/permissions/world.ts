import { secretKey, tokenOf } from "../harness/accounts.ts";
import { bridges, casePath, startServer, succeeded } from "../harness/index.ts";
import { createOAuthApp, redirectUri } from "../harness/oauth.ts";
import { photo } from "../harness/pictures.ts";
import { startUpload } from "../harness/tus.ts";

const tokens = ({ appToken, userToken }) => ({
  "App-Token": appToken,
  Authorization: `Bearer ${userToken}`,
});

/** One of each kind of caller, as the headers that it sends, and something for each call to act on. */
export async function buildWorld(options = {}) {
  const server = await startServer({
    ...options,
    configurations: [bridges],
    app: { redirectUris: [redirectUri] },
    settings: { rateLimit: false, secretKey },
  });
  const phone = (who, more = {}) => server.phone(who, { id: "phone", ...more });
  const scoped = async (scope) => ({ app: await server.addApp({ scope }) });
  const [member, reviewer, admin] = [
    await phone("member"),
    await phone("reviewer"),
    await phone("admin"),
  ];
  const adminTab = await server.browser(admin.user);
  const revoked = await phone(admin.user, { id: "lost" });
  succeeded(await adminTab.mutate("devices.revoke", { id: await deviceId(revoked, "lost") }));
  const client = createOAuthApp(server.url, server.app, adminTab);
  const { access_token } = await client.signIn({ scope: "write" });
  const cookie = (tab) => ({ Origin: server.url, Cookie: tab.cookie });

  const callers = {
    nobody: { Origin: server.url },
    app: { "App-Token": server.app.appToken },
    lost: tokens(revoked),
    other: tokens(await phone("member")),
    mem: tokens(member),
    "mem*": cookie(await server.browser(member.user)),
    rev: tokens(reviewer),
    "rev*": cookie(await server.browser(reviewer.user)),
    adm: tokens(admin),
    "adm*": cookie(adminTab),
    read: tokens(await phone(admin.user, await scoped("read"))),
    write: tokens(await phone(admin.user, await scoped("write"))),
    oauth: { Authorization: `Bearer ${access_token}` },
  };
  const things = {
    ...(await casesOf(member, await server.addUser())),
    ...(await links(server)),
    app: server.app,
    query: client.query(),
    member: member.user,
    device: await deviceId(member, "phone"),
    adminDevice: await deviceId(admin, "phone"),
    appToken: (await adminTab.query("tokens.list", { kind: "app" })).data.tokens[0].id,
  };
  return { server, callers, things };
}

async function deviceId(phone, ownId) {
  const { devices } = (await phone.query("devices.list")).data;
  return devices.find((one) => one.ownId === ownId && one.user.id === phone.user.id).id;
}

/** The member's cases, one in each state that some call needs. */
async function casesOf(member, colleague) {
  const bytes = await photo();
  const image = succeeded(await member.put(`/images/${crypto.randomUUID()}`, bytes)).id;
  const create = () => member.create("bridges", { name: "Mill bridge", span: 12, photo: image });
  const [first, submitted, trashed] = [await create(), await create(), await create()];
  const draft = succeeded(await member.patch(first, { span: 13 })).case;
  const { heldEditId } = (await member.patch(first, { span: 14 })).body;
  succeeded(await member.put(casePath(draft, `/people/${colleague.id}`)));
  succeeded(await member.delete(casePath(trashed)));
  const address = ({ configuration, id, revision }) => ({ configuration, id, revision });
  return {
    bytes,
    image,
    upload: (await startUpload(member, bytes.length)).path.split("/").at(-1),
    colleague: colleague.id,
    draft: address(draft),
    held: { ...address(draft), heldEditId },
    submitted: address(succeeded(await member.step("submit", submitted)).case),
    trashed: address(trashed),
  };
}

async function links({ operator, addUser }) {
  const invited = await operator.users.invite({
    email: "ivy@example.org",
    name: "Ivy",
    role: "member",
  });
  const reset = await operator.users.sendLink({ user: (await addUser()).id });
  return { invitation: tokenOf(invited.link), reset: tokenOf(reset.link) };
}
