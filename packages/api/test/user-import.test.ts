import { expect, test } from "vitest";
import { asVisitor, phoneSignIn, tokenOf } from "./harness/accounts.ts";
import { password, startServer } from "./harness/index.ts";
import { startMailbox } from "./harness/mailbox.ts";

const file = (...rows) => ({
  base64: Buffer.from(["email,name,role", ...rows].join("\n")).toString("base64"),
});
const emails = async (server) =>
  (await server.operator.users.list({ q: "team.example" })).users.map(({ email }) => email).sort();

test("new people are invited, and somebody who has an account is left alone", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const ana = { email: "ana@team.example", name: "Ana", role: "member" };
  await server.operator.users.add({ ...ana, password });
  const team = file("ANA@team.example,Anna,admin", "bo@team.example,Bo,reviewer");
  const bo = { email: "bo@team.example", name: "Bo", role: "reviewer" };
  const sorted = { existing: [{ line: 2, ...ana }], added: [{ line: 3, ...bo }] };

  const preview = await admin.mutate("users.import", { ...team, dryRun: true });
  expect(preview.data).toMatchObject({ ...sorted, invitations: [] });
  expect(await emails(server)).toEqual([ana.email]);

  const { data } = await admin.mutate("users.import", team);
  expect(data).toMatchObject({ ...sorted, invitations: [{ user: bo, mail: "off" }] });
  await asVisitor(server, "users.acceptInvitation", {
    token: tokenOf(data.invitations[0].link),
    password,
  });
  expect(await phoneSignIn(server, bo)).toBe("ok");
  const again = await admin.mutate("users.import", team);
  expect(again.data).toMatchObject({ added: [], existing: [ana, bo] });
});

test("one fault keeps everybody out", async () => {
  const server = await startServer();
  const faulty = server.operator.users.import(
    file("bo@team.example,Bo", "cy@team.example,Cy,boss"),
  );
  await expect(faulty).rejects.toThrow('Line 3: "boss" is not a role');
  expect(await emails(server)).toEqual([]);
});

test("invitations are mailed, and once mail keeps failing the admin gets the links", async () => {
  const mailbox = await startMailbox();
  const server = await startServer({ settings: mailbox.settings });
  const mailed = await server.operator.users.import(file("bo@team.example,Bo"));
  expect(mailed.invitations).toMatchObject([{ mail: "sent", link: null }]);
  expect(mailbox.mails).toMatchObject([{ recipients: ["bo@team.example"] }]);

  mailbox.refuses = true;
  const rows = Array.from({ length: 20 }, (_, at) => `user${at}@team.example,User`);
  const { invitations } = await server.operator.users.import(file(...rows));
  expect(invitations).toMatchObject(
    rows.map(() => ({ mail: "failed", link: expect.stringContaining("/invitation#") })),
  );
});
