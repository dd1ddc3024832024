import { expect, test } from "vitest";
import { startFormProcess } from "./forms/form-process.ts";
import { anyAnswers, kinds } from "./forms/samples.ts";
import { startCappedSite } from "./process/capped-site.ts";
import { exchange } from "./routes/exchange.ts";
import { faultIn } from "./routes/judge.ts";
import { render } from "./routes/render.ts";
import { howToReplay, isChosen, randomFor, scaled, seed, shown } from "./seed.ts";

/** After this a workbook is left to the server, which reads it on a thread that it can give up. */
const workbookPatienceMs = 10_000;

// Each form has a deadline of its own.
test("no form or expression makes the import or the rules fail", { timeout: 0 }, async () => {
  const { server, admin } = await startCappedSite();
  const headers = { Cookie: admin.cookie, Origin: server.url };
  async function faultOverHttp(base64) {
    const call = { name: "configurations.importFile", type: "mutation", headers };
    const request = render(call, { name: "form", base64 });
    return faultIn({ ...request, body: undefined }, await exchange(server.url, request));
  }

  const faults = [];
  let forms = await startFormProcess();
  for (const { target, rounds, make, isWorkbook } of kinds.filter((kind) =>
    isChosen(kind.target),
  )) {
    let accepted = 0;
    for (let round = 1; round <= scaled(rounds) && faults.length < 10; round++) {
      const random = randomFor(target, round);
      const [file, answers] = [make(random), anyAnswers(random)];
      const base64 = file.toString("base64");
      const outcome = await forms.tryForm(
        { base64, answers },
        isWorkbook ? workbookPatienceMs : undefined,
      );
      if (outcome.isAccepted) accepted++;
      if (outcome.isLost) forms = await startFormProcess();

      const isLeftToServer = isWorkbook && outcome.isLost;
      let fault = isLeftToServer ? undefined : outcome.fault;
      if (isLeftToServer || round % (isWorkbook ? 100 : 20) === 0)
        fault ??= await faultOverHttp(base64);
      if (!fault) continue;
      const sample = isWorkbook ? "" : shown(/"key":"tried".*/s.exec(`${file}`)?.[0] ?? `${file}`);
      faults.push(
        [howToReplay(target, round), fault, sample, shown(answers), server.stderr].join("\n"),
      );
    }
    // Too few would say nothing of the code behind the first check.
    if (faults.length === 0 && accepted < scaled(rounds) / 20)
      faults.push(`Only ${accepted} of the ${target} were accepted.`);
    console.info(`Seed ${seed}: ${scaled(rounds)} ${target}, ${accepted} accepted`);
  }

  expect(faults.length, faults.join("\n\n")).toBe(0);
  server.expectWithinCap();
  forms.expectWithinCap();
});
