import type { Log } from "../monitoring/log.ts";

export type MailSettings = { smtpUrl: string; from: string };

/** Plain text only, so that nothing in a name can become markup. */
export type Mail = { to: { name: string; address: string }; subject: string; text: string };

/** How long a silent SMTP server keeps an admin waiting, in milliseconds. */
const patience = 10_000;

export class Mailer {
  readonly #settings: MailSettings;
  readonly #log: Log;
  readonly #underWay = new Set<Promise<void>>();

  constructor(settings: MailSettings, log: Log) {
    this.#settings = settings;
    this.#log = log;
  }

  /** Whether the SMTP server took the mail. Why it did not is for the log. */
  async send(mail: Mail, log = this.#log): Promise<boolean> {
    const { smtpUrl, from } = this.#settings;
    try {
      const { createTransport } = await import("nodemailer");
      await createTransport({
        url: smtpUrl,
        ...encryptionFor(smtpUrl),
        dnsTimeout: patience,
        connectionTimeout: patience,
        greetingTimeout: patience,
        socketTimeout: patience,
      }).sendMail({ ...mail, from, headers: { "Auto-Submitted": "auto-generated" } });
      return true;
    } catch (error) {
      // A spam filter's refusal can quote the link that it objects to.
      const cause = String(error).replace(/fcl_[\w-]*/g, "fcl_…");
      log.warn({ cause }, "Could not send a mail");
      return false;
    }
  }

  /** Starts `work` once the answer is on its way. It must not use the request's transaction. */
  later(work: () => Promise<void>, onFailure: (error: unknown) => void): void {
    const job: Promise<void> = new Promise((resolve) => setTimeout(resolve))
      .then(work)
      .catch(onFailure)
      .finally(() => this.#underWay.delete(job));
    this.#underWay.add(job);
  }

  /** Waits for what `later` has started. */
  async finish(): Promise<void> {
    await Promise.all(this.#underWay);
  }
}

/** A link is as good as a password, so it leaves the machine only over TLS, unless the URL says. */
export function encryptionFor(smtpUrl: string): { requireTLS: true } | { ignoreTLS: true } {
  const { hostname, searchParams } = new URL(smtpUrl);
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(hostname);
  const says = (option: string) => searchParams.get(option) === "true";
  const isPlain = isLocal ? !says("requireTLS") : says("ignoreTLS");
  return isPlain ? { ignoreTLS: true } : { requireTLS: true };
}
