import type { EventAction } from "@fieldcase/core";
import type { Tone } from "@fieldcase/ui";
import {
  Ban,
  Blocks,
  ClipboardList,
  Flag,
  FolderOpen,
  GitMerge,
  KeyRound,
  LogIn,
  LogOut,
  type LucideIcon,
  Monitor,
  QrCode,
  RefreshCw,
  Smartphone,
  Upload,
  User,
} from "lucide-react";

type Look = { icon: LucideIcon; tone?: Tone };

/** By the first word of an action. */
export const groups: Partial<Record<string, Look & { label: string }>> = {
  device: { label: "Devices", icon: Smartphone },
  pairing: { label: "Pairing", icon: QrCode },
  oauth: { label: "OAuth", icon: KeyRound },
  browser: { label: "Dashboard sessions", icon: Monitor },
  user: { label: "Users", icon: User },
  app: { label: "Apps", icon: Blocks },
  case: { label: "Cases", icon: FolderOpen },
  held_edit: { label: "Held edits", icon: GitMerge },
  configuration: { label: "Questionnaires", icon: ClipboardList },
  upload: { label: "Uploads", icon: Upload },
};

const cutOff: Look = { icon: Ban, tone: "danger" };
const suspicious: Look = { icon: Flag, tone: "warning" };

/** Colour is kept for what somebody scanning the list should not miss. */
const looks: Partial<Record<EventAction, Look>> = {
  "device.signed_in": { icon: LogIn },
  "device.signed_out": { icon: LogOut },
  "device.renewed": { icon: RefreshCw },
  "device.flagged": suspicious,
  "oauth.code_replayed": suspicious,
  "device.revoked": cutOff,
  "user.suspended": cutOff,
  "user.reset_forced": cutOff,
  "app.suspended": cutOff,
  "app.token_revoked": cutOff,
  "upload.held": { icon: Upload, tone: "warning" },
};

export function lookOf(action: EventAction): Look {
  return looks[action] ?? groups[action.slice(0, action.indexOf("."))] ?? { icon: ClipboardList };
}
