import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

/** An SMTP server on loopback, and the settings that make Fieldcase send to it. */
export async function startMailbox() {
  const mails = [];
  const mailbox = { mails, refuses: false, settings: undefined };
  const smtp = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss:word" ? done(null, { user: username }) : done(new Error("Wrong login")),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(await buffer(stream));
      const link = /^https:\S+$/m.exec(mail.text)?.[0];
      if (mailbox.refuses) return done(new Error(`Blocked URL ${link}`));
      mails.push({ ...mail, link, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await once(smtp.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((resolve) => smtp.close(resolve)));
  const smtpUrl = `smtp://fieldcase:p%40ss%3Aword@127.0.0.1:${smtp.server.address().port}`;
  mailbox.settings = {
    publicUrl: "https://cases.example.org",
    mail: { smtpUrl, from: "Fieldcase <cases@example.org>" },
  };
  return mailbox;
}
