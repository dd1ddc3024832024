/**
 * Everything that the audit log records, each with its sentence. `{actor}`, `{user}`, `{device}`,
 * `{app}` and `{case}` stand for what the event names, and any other word for that `detail`.
 */
export const auditSentences = {
  "device.signed_in": "{user} signed in on {device}",
  "device.paired": "{user} paired {device}",
  "device.renewed": "{app} renewed the token of {user} on {device}",
  "device.flagged": "An old token of {user} on {device} was presented, and may have been copied",
  "device.flag_dismissed": "{actor} dismissed the flag on {device} of {user}",
  "device.signed_out": "{user} was signed out on {device}",
  "device.revoked": "{actor} revoked {device} of {user}",
  "pairing.created": "{actor} made a pairing code for {user} and {app}",
  "oauth.authorized": "{actor} let {app} act for them",
  "oauth.code_replayed": "An authorization code of {user} for {app} was presented twice",

  "browser.signed_in": "{user} signed in to the dashboard",
  "browser.revoked": "{actor} revoked a dashboard session of {user}",
  "browser.signed_out": "{user} signed out of the dashboard",

  "user.added": "{actor} added {user}",
  "user.invited": "{actor} invited {user}",
  "user.joined": "{user} accepted their invitation",
  "user.changed": "{actor} changed the account of {user}",
  "user.suspended": "{actor} suspended {user}",
  "user.reinstated": "{actor} reinstated {user}",
  "user.password_changed": "{user} changed their password",
  "user.password_reset": "{user} set a new password through a link",
  "user.reset_link_made": "{actor} made a password reset link for {user}",
  "user.reset_requested": "A password reset link was asked for on the sign-in page for {user}",
  "user.reset_forced": "{actor} forced a password reset on {user}",
  "user.totp_enabled": "{user} turned two-step sign-in on",
  "user.totp_disabled": "{actor} turned two-step sign-in off for {user}",
  "user.recovery_code_used": "{user} used a recovery code",
  "user.recovery_codes_made": "{user} made new recovery codes",

  "app.added": "{actor} added the app {app}",
  "app.changed": "{actor} changed the app {app}",
  "app.suspended": "{actor} suspended the app {app}",
  "app.reinstated": "{actor} reinstated the app {app}",
  "app.secret_rotated": "{actor} rotated the secret of {app}",
  "app.token_revoked": "{actor} revoked an app token of {app}",

  "case.submitted": "{actor} submitted {case}",
  "case.published": "{actor} published {case}",
  "case.returned": "{actor} returned {case}",
  "case.deleted": "{actor} moved {case} to the trash",
  "case.restored": "{actor} restored {case}",
  "case.person_added": "{actor} added {user} to {case}",
  "case.person_removed": "{actor} removed {user} from {case}",
  "case.handed_over": "{actor} handed {case} over to {user}",
  "case.lock_broken": "{actor} broke the lock of {user} on {case}",
  "held_edit.resolved": "{actor} applied a held edit of {user} to {case}",
  "held_edit.discarded": "{actor} discarded a held edit of {user} to {case}",

  "configuration.imported": "{actor} imported edition {edition} of {configuration}",
  "configuration.exported": "{actor} exported cases of {configuration}",
  "configuration.policies_changed": "{actor} changed the policies of {configuration}",

  "backup.made": "{actor} made a backup",
  "backup.restored": "{actor} restored a backup",
} as const;

export type AuditAction = keyof typeof auditSentences;

export const auditActions = Object.keys(auditSentences) as [AuditAction, ...AuditAction[]];

/** Small facts that an action's sentence does not hold. Never a secret. */
export type AuditDetail = Record<string, string | number | boolean | string[] | null | undefined>;
