import { useParam } from "../shell/url-state.ts";

/** What the address asks a case's page to show. */
export type View =
  | { kind: "latest" }
  | { kind: "revision"; revision: number }
  | { kind: "comparison"; from: number; to: number };

export function useView(): View {
  const [revision, from, to] = [useNumber("revision"), useNumber("from"), useNumber("to")];
  if (from !== undefined && to !== undefined) return { kind: "comparison", from, to };
  return revision === undefined ? { kind: "latest" } : { kind: "revision", revision };
}

/** The parameters that ask for one view, and clear those of the others. */
export function viewParams(
  view: { revision?: number; from?: number; to?: number } = {},
): Record<string, string | undefined> {
  return {
    revision: view.revision?.toString(),
    from: view.from?.toString(),
    to: view.to?.toString(),
  };
}

function useNumber(name: string): number | undefined {
  const text = useParam(name) ?? "";
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}
