import { bridges, password } from "../harness/index.ts";
import { formWith } from "../harness/pictures.ts";
import { tus, tusBytes } from "../harness/tus.ts";

/**
 * Every call, as `[procedure and its routes, audience, input, refusal]`. The input is one that
 * works. Where none can here, `refusal` is the code that those get who are let in.
 * A path that lacks its first slash is under /api/v1, and `~` is a case's.
 */
export function permissionTable(things) {
  const { draft, submitted, trashed, held, colleague, member, bytes, query } = things;
  const [app, device, user] = [{ id: things.app.id }, { id: things.device }, { user: colleague }];
  const signIn = { email: member.email, password };
  const newcomer = { email: "new@example.org", name: "New", role: "member", password };
  const edit = { ...draft, baseRevision: draft.revision, patch: { closed: true } };
  const form = { configuration: "bridges", code: "bridges", edition: "1" };
  const grant = { grant_type: "client_credentials", token: things.app.appToken };
  const named = { ...grant, client_id: things.app.clientId };
  const proven = { ...named, client_secret: things.app.clientSecret };

  // biome-ignore format: a row stays on one line
  return [
    ["GET /healthz", "anyone"],
    ["GET /livez", "anyone"],
    ["GET openapi.json", "anyone"],
    ["GET /.well-known/oauth-authorization-server", "anyone"],
    ["POST /oauth/token, POST /oauth/revoke, POST /oauth/introspect", "anyone", new URLSearchParams(proven)],
    ["POST /oauth/token, POST /oauth/revoke, POST /oauth/introspect", "noClient", new URLSearchParams(named)],
    ["oauth.consent", "browsers", { query }],
    ["oauth.decide", "browsers", { query, allow: "read" }],
    ["pairing.apps", "readers"],
    ["pairing.create", "browsers", { appId: app.id }],
    ["pairing.create", "admins", { appId: app.id, userId: colleague }],

    ["setup.status", "anyone"],
    ["setup.createAdmin", "ownPages", { ...newcomer, token: things.reset }, "link_expired"],
    ["browserSessions.signIn", "ownPages", signIn],
    ["browserSessions.signOut", "ownPages"],
    ["sessions.signIn, POST sessions", "appToken", { ...signIn, device: { id: "new" } }],
    ["sessions.signOut, DELETE sessions/current", "devices"],
    ["sessions.signOutAll, DELETE sessions", "readers"],

    ["devices.listOwn, GET devices", "readers"],
    ["devices.signOutOwn, DELETE devices/{id}", "readers", { id: "phone" }],
    ["devices.list", "readers"],
    ["devices.get", "itsReaders", device],
    ["devices.timeline", "itsReaders", device],
    ["devices.dismissFlag", "reviewers", device],
    ["devices.revoke", "itsOwner", device],
    ["devices.revoke", "itsAdmin", { id: things.adminDevice }],
    ["devices.revoke", "admins", { ...device, forcePasswordReset: true }],
    ["tokens.list", "readers", { kind: "user" }],
    ["tokens.revoke", "itsOwner", { kind: "user", ...device }],
    ["tokens.revoke", "admins", { kind: "app", id: things.appToken }],
    ["live.news", "browsers"],
    ["overview.counts", "readers"],
    ["overview.attention", "readers"],
    ["overview.activity", "readers"],
    ["overview.firstSteps", "readers"],
    ["audit.list", "admins"],
    ["audit.choices", "admins"],

    ["users.me, GET me", "readers"],
    ["users.directory", "readers"],
    ["users.rename", "browsers", { name: "Renamed" }],
    ["users.changePassword", "browsers", { currentPassword: password, password: `new ${password}` }],
    ["users.list", "admins"],
    ["users.add", "admins", newcomer],
    ["users.invite", "admins", newcomer],
    ["users.import", "admins", { base64: btoa("email,name\nnew@example.org,New") }],
    ["users.sendLink", "admins", user],
    ["users.change", "admins", { ...user, role: "admin" }],
    ["users.suspend", "admins", user],
    ["users.reinstate", "admins", user],
    ["users.sendsMail", "anyone"],
    ["users.forgotPassword", "anyone", { email: member.email }, "invalid_request"],
    ["users.resetPassword", "anyone", { token: things.reset, password }],
    ["users.readInvitation", "anyone", { token: things.invitation }],
    ["users.acceptInvitation", "ownPages", { token: things.invitation, password }],
    ["totp.status", "browsers"],
    ["totp.begin", "browsers", { password }],
    ["totp.confirm", "browsers", { totp: "123456" }, "invalid_status"],
    ["totp.renewRecoveryCodes", "browsers", { password }, "invalid_status"],
    ["totp.turnOff", "browsers", { password }],
    ["totp.turnOffFor", "admins", user],

    ["apps.list", "admins"],
    ["apps.get", "admins", app],
    ["apps.usage", "admins"],
    ["apps.add", "admins", { name: "Another app" }],
    ["apps.previewChange", "admins", { ...app, scope: "read" }],
    ["apps.change", "admins", { ...app, scope: "read" }],
    ["apps.suspend", "admins", app],
    ["apps.reinstate", "admins", app],
    ["apps.rotateSecret", "admins", app],

    ["configurations.list, GET configurations", "appOrUser"],
    ["configurations.get, GET configurations/{code}, GET configurations/{code}/{edition}", "appOrUser", form],
    ["configurations.schema, GET schemas/{code}, GET configurations/{code}/{edition}/schema", "appOrUser", form],
    ["configurations.describe", "readers"],
    ["configurations.compare", "readers", { ...form, from: "1", to: "1" }],
    ["configurations.changePolicies", "admins", { ...form, merge: "never" }],
    ["configurations.importFile", "admins", { name: "form.json", base64: btoa(JSON.stringify(bridges)) }],
    ["configurations.import", "admins", { configuration: { ...bridges, edition: "2" } }],

    ["cases.list, GET cases/{configuration}", "readers", form],
    ["cases.owners", "staff"],
    ["exports.preview", "readers", { ...form, format: "csv" }],
    ["GET exports/{configuration}", "readers", { ...form, query: "?format=csv" }],
    ["map.extent", "readers"],
    ["map.clusters", "readers", { visible: "-180,-90,180,90", zoom: 0 }],
    ["cases.create, POST cases/{configuration}", "writers", { ...form, data: {} }],
    ["cases.get, GET ~", "itsReaders", draft],
    ["cases.upload, POST ~", "itsWriters", edit],
    ["cases.submit, POST ~/submit", "itsWriters", draft],
    ["cases.publish, POST ~/publish", "itsReviewer", submitted],
    ["cases.return, POST ~/return", "itsReviewer", { ...submitted, comment: "Again" }],
    ["cases.delete, DELETE ~", "itsOwner", draft],
    ["cases.delete, DELETE ~", "itsReviewer", submitted],
    ["cases.restore, POST ~/restore", "itsOwner", trashed],
    ["changes.list, GET changes", "readers"],
    ["review.queue", "readers"],
    ["review.next", "itsReaders", submitted],
    ["revisions.list, GET ~/revisions", "itsReaders", draft],
    ["revisions.get, GET ~/revisions/{revision}", "itsReaders", draft],
    ["revisions.revert, POST ~/revisions/{to}/revert", "itsWriters", { ...draft, to: 1 }],
    ["casePeople.list, GET ~/people", "itsReaders", draft],
    ["casePeople.add, PUT ~/people/{user}", "itsOwner", { ...submitted, ...user }],
    ["casePeople.remove, DELETE ~/people/{user}", "itsOwner", { ...draft, ...user }],
    ["casePeople.handOver, POST ~/hand-over", "itsOwner", { ...draft, ...user }],
    ["heldEdits.inbox, GET held-edits", "readers"],
    ["heldEdits.get", "itsReaders", held],
    ["heldEdits.list, GET ~/held-edits", "itsReaders", draft],
    ["heldEdits.preview, POST ~/held-edits/{heldEditId}/preview", "itsReaders", held],
    ["heldEdits.resolve, POST ~/held-edits/{heldEditId}/resolve", "itsOwner", { ...held, discard: true }],
    ["locks.take, PUT ~/lock", "itsWriters", draft],
    ["locks.keep", "itsWriters", draft],
    ["locks.release, DELETE ~/lock", "itsWriters", draft],

    ["POST images", "writers", { body: formWith(bytes) }],
    ["PUT images/{id}", "writers", { id: crypto.randomUUID(), body: bytes }],
    ["OPTIONS uploads", "appOrUser"],
    ["POST uploads", "writers", { body: "", headers: { ...tus, "Upload-Length": "9" } }],
    ["GET uploads/{id}, HEAD uploads/{id}", "asksCreator", { id: things.upload, headers: tus }],
    ["PATCH uploads/{id}, DELETE uploads/{id}, POST uploads/{id}", "itsCreator", { id: things.upload, body: "", headers: { ...tusBytes(0), "X-HTTP-Method-Override": "PATCH" } }],
    ["GET images/{id}", "itsReaders", { id: things.image }],
  ];
}
