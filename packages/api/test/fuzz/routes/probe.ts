import { setTimeout as pause } from "node:timers/promises";
import { howToReplay, shown } from "../seed.ts";
import { exchange } from "./exchange.ts";
import { faultIn } from "./judge.ts";

/** Sends one target's requests, and keeps a report of each that goes wrong. */
export function createProbe(server, target) {
  const probe = {
    faults: [],
    sent: 0,
    round: 0,

    /** `requests` are the one at fault, and any that led to it. */
    report(fault, requests, answer) {
      const lines = [`${howToReplay(target, probe.round)}: ${fault}`];
      for (const { method, path, headers, body = "" } of requests) {
        lines.push(...[`${method} ${path}`, JSON.stringify(headers), body].map(shown));
      }
      lines.push(shown(answer.text), server.stderr.slice(0, 1_200));
      server.stderr = "";
      probe.faults.push(lines.join("\n  "));
    },

    async send(request, ...earlier) {
      const answer = await exchange(server.url, request);
      const fault = faultIn(request, answer);
      probe.sent++;
      if (!fault) return answer;
      // The log comes down another pipe than the answer.
      await pause(100);
      probe.report(fault, [...earlier, request], answer);
      if (fault === "hang" || server.hasEnded()) throw new Error(probe.faults.join("\n\n"));
      return answer;
    },
  };
  return probe;
}
