import type { Policies } from "@fieldcase/core";

export type PolicyName = keyof Policies;
type Value = { label: string; effect: string };

export const policyWording: {
  [Name in PolicyName]: { title: string; values: Record<Policies[Name], Value> };
} = {
  visibility: {
    title: "Who sees the cases",
    values: {
      own: {
        label: "The people on a case",
        effect: "A member sees the cases that they own or were added to. Reviewers see all.",
      },
      team: { label: "The whole team", effect: "Every member reads and edits every case." },
      public: {
        label: "The public, once published",
        effect:
          "Anybody with one of your apps reads published answers and photos, without signing in. Drafts stay with the people on a case.",
      },
    },
  },
  merge: {
    title: "When two people edit one case",
    values: {
      auto: {
        label: "Merge the edits",
        effect:
          "Changes to different answers are merged. Only a clash is held for somebody to resolve.",
      },
      never: {
        label: "Hold the later edit",
        effect: "Somebody must apply it by hand, even if it changes other answers.",
      },
    },
  },
  uploadsWhileLocked: {
    title: "When a phone sends an edit while the editor is open",
    values: {
      merge: { label: "Take it", effect: "It is merged, and whoever is editing is told." },
      refuse: {
        label: "Hold it",
        effect: "It waits until the editor is closed and it is sent again, or somebody applies it.",
      },
    },
  },
};

export const policyNames = Object.keys(policyWording) as PolicyName[];

export function valuesOf(name: PolicyName): Record<string, Value> {
  return policyWording[name].values;
}
