import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { asVisitor, phoneSignIn, tokenOf } from "./harness/accounts.ts";
import { password, startServer } from "./harness/index.ts";
import { startMailbox } from "./harness/mailbox.ts";

const ana = { email: "ana@example.org", name: "Ana Silva", role: "member" };

async function mailingServer() {
  const mailbox = await startMailbox();
  const server = await startServer({ settings: mailbox.settings });
  async function forgot(email) {
    const { status, text } = await asVisitor(server, "users.forgotPassword", { email });
    await server.services.mailer.finish();
    return { status, text };
  }
  const reset = async ({ link }) => {
    const input = { token: tokenOf(link), password: "otter window saffron" };
    return (await asVisitor(server, "users.resetPassword", input)).status;
  };
  return { server, mailbox, mails: mailbox.mails, forgot, reset };
}

test("an invitation is mailed under the public URL, and the admin never sees its link", async () => {
  const { server, mails } = await mailingServer();
  const { data } = await (await server.browser()).mutate("users.invite", ana);
  expect(data).toMatchObject({ mail: "sent", link: null });
  expect(mails).toMatchObject([
    { recipients: [ana.email], from: { name: "Fieldcase", address: "cases@example.org" } },
  ]);
  expect(mails[0].link).toMatch(/^https:\/\/cases\.example\.org\/invitation#fcl_/);
  await asVisitor(server, "users.acceptInvitation", { token: tokenOf(mails[0].link), password });
  expect(await phoneSignIn(server, ana)).toBe("ok");
});

test("a name stays text in the headers and the body", async () => {
  const { server, mails } = await mailingServer();
  const name = 'Zoë "Z" <z@example.net>, <b>x</b>\r\nBcc: z@example.net';
  await server.operator.users.invite({ ...ana, name });
  const oneLine = name.replace("\r\n", " ");
  const [{ recipients, to, bcc, html, text }] = mails;
  expect({ recipients, to, bcc, html }).toEqual({
    recipients: [ana.email],
    to: [{ name: oneLine, address: ana.email }],
  });
  expect(text.split("\n")[0]).toBe(`Hello ${oneLine},`);
});

test("a refused mail gives the admin the link, and the log only the reason", async () => {
  const { server, mailbox } = await mailingServer();
  mailbox.refuses = true;
  const { mail, link } = (await (await server.browser()).mutate("users.invite", ana)).data;
  expect(mail).toBe("failed");
  const token = tokenOf(link);
  expect((await asVisitor(server, "users.acceptInvitation", { token, password })).status).toBe(200);
  expect(JSON.stringify(server.logs)).toContain("Blocked URL");
  expect(JSON.stringify(server.logs)).not.toContain(token);
});

test("where TLS is required, nothing goes to a server that lacks it", async () => {
  const { mails, settings } = await startMailbox();
  settings.mail.smtpUrl += "?requireTLS=true";
  const server = await startServer({ settings });
  expect((await server.operator.users.invite(ana)).mail).toBe("failed");
  expect(mails).toEqual([]);
});

test("an admin can ask for the link instead of a mail", async () => {
  const { server, mails } = await mailingServer();
  const { link } = await server.operator.users.invite({ ...ana, mail: false });
  expect(link).toMatch(/^https:\/\/cases\.example\.org\/invitation#/);
  expect(mails).toEqual([]);
});

test("a forgotten password is answered alike for everybody, and only an active user is mailed", async () => {
  const { server, mails, forgot, reset } = await mailingServer();
  const [user, suspended] = [await server.addUser(), await server.addUser()];
  await server.operator.users.suspend({ user: suspended.id });
  await server.operator.users.invite({ ...ana, mail: false });

  const known = await forgot(` ${user.email.toUpperCase()}`);
  expect(known.status).toBe(200);
  for (const email of ["nobody@example.org", suspended.email, ana.email]) {
    expect(await forgot(email)).toEqual(known);
  }
  expect(mails.map(({ recipients }) => recipients)).toEqual([[user.email]]);
  expect(await phoneSignIn(server, user)).toBe("ok");
  expect(await reset(mails[0])).toBe(200);
  expect(await phoneSignIn(server, user)).toBe("invalid_credentials");
});

test("the answer does not wait for the address to be looked up", async () => {
  const { server, mails } = await mailingServer();
  const { email } = await server.addUser();
  await server.db.transaction(async (tx) => {
    await tx.execute(sql`lock table users`);
    expect((await asVisitor(server, "users.forgotPassword", { email })).status).toBe(200);
    expect(mails).toEqual([]);
  });
  await server.services.mailer.finish();
  expect(mails).toHaveLength(1);
});

test("asking again neither floods a mailbox nor ends the earlier link", async () => {
  const { server, mails, forgot, reset } = await mailingServer();
  const { email } = await server.addUser();
  await Promise.all([forgot(email), forgot(email), forgot(email)]);
  expect(mails).toHaveLength(1);
  server.clock.advance("5m");
  await forgot(email);
  expect([await reset(mails[0]), await reset(mails[1])]).toEqual([200, 410]);
});

test("the link for a forgotten password lasts an hour", async () => {
  const { server, mails, forgot, reset } = await mailingServer();
  await forgot((await server.addUser()).email);
  server.clock.advance("1h");
  expect(await reset(mails[0])).toBe(410);
});

test("one address can ask only so often", async () => {
  const { forgot } = await mailingServer();
  const statuses = [];
  for (let n = 0; n < 11; n++) statuses.push((await forgot(`nobody${n}@example.org`)).status);
  expect(statuses).toEqual([...Array(10).fill(200), 429]);
});

test("a server without mail says so", async () => {
  const server = await startServer();
  const { problem } = await asVisitor(server, "users.forgotPassword", { email: ana.email });
  expect(problem.detail).toMatch(/sends no mail/);
});
