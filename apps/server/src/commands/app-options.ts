import type { operatorCaller } from "@fieldcase/api";
import { copiedTokenPolicies } from "@fieldcase/core";
import { type Command, InvalidArgumentError } from "commander";

type Apps = ReturnType<typeof operatorCaller>["apps"];
type SettingsInput = Omit<Parameters<Apps["change"]>[0], "id">;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Judged here, as the procedure's refusal would name the API's spelling, `sign_out`. */
function parseCopiedToken(action: string): SettingsInput["onCopiedToken"] {
  const policy = copiedTokenPolicies.find((known) => known === action.replace("-", "_"));
  if (!policy) throw new InvalidArgumentError("It must be flag or sign-out.");
  return policy;
}

/** The options that `app add` and `app set` share. */
export function withAppOptions(command: Command): Command {
  return command
    .option("--developer <name>", "who makes it")
    .option("--contact <address>", "how to reach them")
    .option("--platform <name>", "such as Android, iOS, Web or Script")
    .option("--scope <scope>", "read, write or review (default review)")
    .option("--redirect-uri <uri>", "where OAuth may send a user back to; repeatable", collect)
    .option("--origin <origin>", "a web origin that may call the API; repeatable", collect)
    .option("--idle <duration>", "a user token expires when unused this long (default 24h)")
    .option("--renew-within <duration>", "an expired token is renewed this long (default 30d)")
    .option("--max-age <duration>", "a sign-in ends after this long (default 180d)")
    .option("--require-dpop", "accept only requests signed with the device's key")
    .option("--no-require-dpop", "accept unsigned requests too (the default)")
    .option(
      "--on-copied-token <action>",
      "flag or sign-out the device (default flag)",
      parseCopiedToken,
    )
    .option("--max-devices <count>", "for each user; the newest sign-ins win")
    .option("--min-app-version <version>", "refuse older versions")
    .option("--rate-limit <count>", "requests a minute, from all its devices together")
    .addHelpText(
      "after",
      '\nDurations take s, m, h and d. "none" clears a limit, a list or a note.',
    );
}

/** Turns flags into a procedure's input, and leaves judging them to the procedure. */
export function appSettingsOf(command: Command): SettingsInput {
  const flags = command.opts();
  return {
    developer: text(flags.developer),
    contact: text(flags.contact),
    platform: text(flags.platform),
    scope: flags.scope,
    redirectUris: list(flags.redirectUri),
    origins: list(flags.origin),
    idle: flags.idle,
    renewWithin: flags.renewWithin,
    maxAge: flags.maxAge,
    requireDpop: flags.requireDpop,
    onCopiedToken: flags.onCopiedToken,
    maxDevices: number(flags.maxDevices),
    minAppVersion: text(flags.minAppVersion),
    rateLimit: number(flags.rateLimit),
  };
}

function text(flag: string | undefined): string | null | undefined {
  return flag === "none" ? null : flag;
}

function number(flag: string | undefined): number | null | undefined {
  const value = text(flag);
  return typeof value === "string" ? Number(value) : value;
}

function list(flags: string[] | undefined): string[] | undefined {
  return flags?.filter((flag) => flag !== "none");
}
