import { type AuditEvent, furtherDetails, sentenceOf } from "@fieldcase/core";
import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { parseTime, timeHelp } from "../terminal/time.ts";

export function audit(command: Command): void {
  command
    .description("print the audit log, newest first")
    .option("--action <action>", "one action, such as device.revoked, or a group, such as case")
    .option("--person <email|id>", "who acted, or was acted on")
    .option("--device <id>", "the id in the address of the device's page")
    .option("--app <client-id|id>", "the app that was used, or was acted on")
    .option("--case <code|id>", "the case that was acted on")
    .option("--since <time>", "from this time on", parseTime)
    .option("--before <time>", "up to this time", parseTime)
    .option("--limit <count>", "1 to 1000 events (default 100)", Number)
    .option("--cursor <cursor>", "go on where an earlier answer stopped")
    .addHelpText("after", `\n${timeHelp}`)
    .action(async () => {
      const settings = readSettings(command);
      const page = await asOperator(settings, (operator) => operator.audit.list(command.opts()));
      const lines = page.events.length > 0 ? page.events.flatMap(linesOf) : ["No events match."];
      if (page.cursor) lines.push(`For older events, add --cursor ${page.cursor}`);
      print(settings, page, lines);
    });
}

function linesOf(event: AuditEvent): string[] {
  const { at, actorDevice, address, reason } = event;
  const notes = [
    reason && `Reason: ${reason}`,
    ...furtherDetails(event),
    actorDevice && `Using: ${actorDevice.name}`,
    address && `Address: ${address}`,
  ].filter(Boolean);
  const time = `${at.slice(0, 19)}Z`;
  const second = notes.length > 0 ? [`${" ".repeat(time.length)}  ${notes.join(" | ")}`] : [];
  return [`${time}  ${sentenceOf(event)}`, ...second];
}
