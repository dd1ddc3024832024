import { createApi, createServices, operatorCaller, type Services } from "@fieldcase/api";
import { users } from "@fieldcase/db";
import type { Device } from "./device.ts";
import { Past } from "./past.ts";
import { questionnaire } from "./questionnaire.ts";
import { playStory, storyDays } from "./story.ts";
import { addTeam, type Team } from "./team.ts";

/** Fills a server that has no users, and so no cases. Returns what to tell the operator. */
export function seedDemo(services: Services, baseUrl: string): Promise<string | undefined> {
  // All or nothing: half a demo would leave accounts whose passwords were never shown.
  return services.db.transaction(async (db) => {
    if ((await db.$count(users)) > 0) return undefined;

    const past = new Past(services.clock);
    past.daysAgo(storyDays);
    const settings = { ...services.settings, rateLimit: false };
    const backdated = createServices({ ...services, db, clock: past, settings });
    const operator = operatorCaller(backdated);

    await operator.configurations.import({ configuration: questionnaire });
    const team = await addTeam({ past, request: createApi(backdated).request }, operator);
    await playStory(past, team, operator);
    const terminal = await team.signIn(team.people.amara, "Terminal", "curl");
    await backdated.meter.flush(past.now());
    return welcome(baseUrl, team, terminal);
  });
}

function welcome(baseUrl: string, { app, people }: Team, terminal: Device): string {
  const accounts = [people.ines, people.tomas, people.amara].map(
    ({ role, email, password }) => `  ${role.padEnd(10)}${email.padEnd(20)}${password}`,
  );
  const tokens = `-H 'App-Token: ${terminal.appToken}' -H 'Authorization: Bearer ${terminal.userToken}'`;
  return `
Added a demo. Its people, trees and pictures are all made up.
These details are shown only this once.

Sign in at ${baseUrl}/sign-in
${accounts.join("\n")}

List the member's cases:
  curl ${tokens} '${baseUrl}/api/v1/cases/${questionnaire.code}'

The app's credentials and the member's, for the README's walk-through:
  export SERVER='${baseUrl}' CLIENT_ID=${app.clientId} CLIENT_SECRET=${app.clientSecret}
  export LOGIN=${people.amara.email} PASSWORD=${people.amara.password}
`;
}
