import { ClientError } from "@fieldcase/client";

const texts: Record<string, string> = {
  offline: "The server cannot be reached. Try again when you have a network.",
  storage_full:
    "This phone's storage is full. Free some space, but do not clear this browser's data.",
  app_suspended: "An admin has suspended this app. Your work waits on this phone.",
  app_update_required: "The server asks for a newer version of this app. Tell an admin.",
};

export function errorText(error: unknown): string {
  if (error instanceof ClientError) return texts[error.code] ?? error.message;
  return error instanceof Error ? error.message : "Something went wrong.";
}
