export type StorageState = {
  /** The browser has promised not to clear the app's data when it runs short of room. */
  isPersistent: boolean;
  usedMegabytes?: number;
};

/** Also asks for that promise. Browsers have none to give without HTTPS. */
export async function secureStorage(): Promise<StorageState> {
  const storage = navigator.storage as StorageManager | undefined;
  const isPersistent = (await storage?.persist().catch(() => false)) ?? false;
  const { usage } = (await storage?.estimate().catch(() => undefined)) ?? {};
  return { isPersistent, usedMegabytes: usage && Math.ceil(usage / 1e6) };
}
