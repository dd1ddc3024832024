import { join } from "node:path";
import { expect } from "@playwright/test";
import { confirm, region } from "../stage/dashboard.ts";
import { dock, question } from "../stage/editor.ts";
import { openAs } from "../stage/team.ts";
import { test } from "../stage/test.ts";
import { expectUsable } from "../stage/usable.ts";

const forms = join(import.meta.dirname, "../../../../shared/data/xlsform");

test("a real XLSForm is imported, filled in and submitted", async ({
  page,
  server,
  member,
  phoneNamed,
}) => {
  await server.command(["configuration", "import", join(forms, "UCL_Biomass_Plot_Form.xlsx")]);
  await openAs(page, member, "/cases/UCL_Biomass_Plot_Form/new?language=en");

  /** Questions far down the form are drawn once they near the screen. */
  async function reach(path: string) {
    const standIn = page.locator(`[data-lazy="${path}"]`);
    await expect(question(page, path).or(standIn)).toBeAttached();
    await standIn.evaluateAll((all) => all[0]?.scrollIntoView());
    return question(page, path);
  }
  async function type(within: string, answers: Record<string, string>) {
    for (const [key, text] of Object.entries(answers)) {
      await (await reach(`${within}/${key}`)).getByRole("textbox").fill(text);
    }
  }
  async function choose(path: string, label: string) {
    await (await reach(path)).getByLabel(label).check();
  }

  await choose("/info/leader_name", "Other Person");
  await type("/info", { leader_number: "12", leader_name_other: "Mina" });
  await expect(question(page, "/info/leader_number")).toContainText("10 digit phone number");
  await type("/info", { leader_number: "0712345678" });
  await type("/location", { region_id: "Lindi", district_id: "Kilwa", village: "Nanjirinji" });
  await choose("/location/plant_phase", "2023");
  await type("/location", { plot_id: "P7", canopy_cover: "40", slope: "30" });
  await question(page, "/location/center_point").getByLabel("Latitude").fill("-9.6");
  await question(page, "/location/center_point").getByLabel("Longitude").fill("39.1");
  await choose("/location/monumented", "Yes");
  await expect(question(page, "/location/note3")).toContainText("15.33");

  await choose("/any_trees", "Yes");
  await (await reach("/trees")).getByRole("button", { name: "Add row" }).click();
  await type("/trees/0", { tag: "41", latin_name_id: "Afzelia", tree_bearing: "90" });
  await type("/trees/0", { tree_distance: "8", stem_count: "2" });
  await expect(question(page, "/trees/0/stems")).toContainText("tag number 41");
  await type("/trees/0/stems", { "0/cbh": "10", "1/cbh": "60" });
  await expect(question(page, "/trees/0/stems/0/cbh")).toContainText("plot is 15 cm.");
  await type("/trees/0/stems", { "0/cbh": "45" });
  await choose("/trees/0/stems/0/health_id", "Alive");
  await choose("/trees/0/stems/1/health_id", "Dead");
  await choose("/trees/0/stems/1/decay_class", "lost leaves and twigs");
  for (const path of ["/stumps_in_plot", "/regen_in_subplot1", "/regen_in_subplot2"]) {
    await choose(path, "No");
  }
  await choose("/disturbance", "Burning");

  const submit = dock(page).getByRole("button", { name: "Submit for review" });
  await submit.click();
  await expect(dock(page)).toContainText("1 answer to fill in or correct: Stem Height");
  await expectUsable(page);
  await type("/trees/0/stems", { "1/stem_height": "4.5" });
  await submit.click();
  await confirm(page, "Submit");
  await expect(region(page, "Answers")).toContainText("tag numba 41");

  const phone = await phoneNamed("Phone");
  const { body } = await phone.call("GET", new URL(page.url()).pathname);
  expect(body.case).toMatchObject({
    status: "submitted",
    data: {
      location: { slope_radius: "15.33" },
      trees: [{ plot_id1: "P7", stems: [{ tag_1: "41", cbh: 45 }, { stem_height: 4.5 }] }],
    },
  });
});
