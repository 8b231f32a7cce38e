/** Small things kept for the next visit. Where storage is blocked, they last for this one. */
const unstored = new Map<string, string | undefined>();

export function recall(key: string): string | undefined {
  try {
    return unstored.has(key) ? unstored.get(key) : (localStorage.getItem(`gsas.${key}`) ?? undefined);
  } catch {
    return undefined;
  }
}

/** Reports whether it will outlast the visit. */
export function remember(key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(`gsas.${key}`);
    else localStorage.setItem(`gsas.${key}`, value);
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, value);
    return false;
  }
}
