import type { Past } from "./past.ts";
import { Rounds } from "./rounds.ts";
import type { Operator, Team } from "./team.ts";
import { trees } from "./trees.ts";

export const storyDays = 19;

/** Not quite three weeks of a tree survey, in the order in which things happen. */
export async function playStory(past: Past, team: Team, operator: Operator): Promise<void> {
  const { tomas, amara, jonas, mei } = team.people;
  const office = await team.signIn(tomas, "Office laptop", "Windows");
  const amaraPhone = await team.signIn(amara, "Pixel 8", "Android");
  const amaraTablet = await team.signIn(amara, "Survey tablet", "Android");
  const lostPhone = await team.signIn(jonas, "Galaxy A15", "Android");
  const meiPhone = await team.signIn(mei, "iPhone 13", "iOS");

  const rounds = await Rounds.begin(past, team, { days: storyDays, office });

  await rounds.goOnUntil(18);
  let market = await amaraPhone.move("submit", await amaraPhone.survey(trees.market));
  const mill = await lostPhone.move("submit", await lostPhone.survey(trees.mill));
  const convent = await meiPhone.move("submit", await meiPhone.survey(trees.convent));

  await rounds.goOnUntil(16);
  market = await office.move("publish", market, "Matches the planting register.");
  await office.move("publish", mill);
  await office.move("publish", convent);

  await rounds.goOnUntil(13);
  let library = await amaraPhone.move("submit", await amaraPhone.survey(trees.library));
  const ferry = await lostPhone.move("submit", await lostPhone.survey(trees.ferry));
  const school = await meiPhone.move("submit", await meiPhone.survey(trees.school));

  await rounds.goOnUntil(11);
  library = await office.move("publish", library);
  await office.move("publish", ferry);
  await office.move("return", school, "Please measure the girth again, below the fork.");

  // Jonas leaves his phone on a tram.
  await rounds.goOnUntil(8);
  const { devices } = await operator.devices.list({ q: "Galaxy A15" });
  for (const { id } of devices) await operator.devices.revoke({ id });
  const jonasPhone = await team.signIn(jonas, "Moto G54", "Android");
  await jonasPhone.survey(trees.depot);

  // Mei's last day before a holiday, so her phone goes idle.
  await rounds.goOnUntil(5);
  await meiPhone.move("submit", await meiPhone.survey(trees.clinic));
  await meiPhone.survey(trees.potters);

  // Two devices change different answers, and the edits merge.
  await rounds.goOnUntil(3);
  const station = await amaraPhone.survey(trees.station);
  await amaraTablet.edit(station, { size: { height: 16.5 } });
  await amaraPhone.edit(station, { nearby: ["footpath", "bench", "cables"] });
  await jonasPhone.move("submit", await jonasPhone.survey(trees.chapel));

  // Editing a published case opens its next version.
  await rounds.goOnUntil(2);
  await amaraPhone.edit(library, { size: { height: 11.5, girth: 141 } });
  market = await amaraPhone.edit(market, { wateringTime: "05:45" });
  const bandstand = await amaraPhone.survey(trees.bandstand);

  await rounds.goOnUntil(1);
  past.hoursAgo(20);
  await office.edit(market, { size: { girth: 318 } });
  await amaraPhone.edit(market, { nearby: ["footpath", "bench", "parking"] });
  await jonasPhone.move("submit", await jonasPhone.survey(trees.harbour));

  past.hoursAgo(3);
  await jonasPhone.survey(trees.bridge);
  await amaraPhone.survey(trees.bakery);

  // The tablet was offline while the office changed the same answer.
  past.hoursAgo(1);
  await amaraTablet.editTooLate(market, { size: { height: 25, girth: 321 } });

  // A lock lasts minutes, so it is taken in the present.
  past.hoursAgo(0);
  await office.lock(bandstand);
}
