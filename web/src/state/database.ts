/** The connection to IndexedDB, which unlike localStorage has room for the largest game. */

const STORES = ["recent", "work"] as const;
type Stores = Record<(typeof STORES)[number], IDBObjectStore>;

let connection: Promise<IDBDatabase> | undefined;

export function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open("gsas", 1);
  request.onupgradeneeded = () => {
    for (const name of STORES) request.result.createObjectStore(name, { keyPath: "id" });
  };
  const database = await outcome(request);
  // An open connection would hold up another tab's upgrade, and the clearing of the site's data.
  database.onversionchange = () => database.close();
  return database;
}

async function attempt<T>(mode: IDBTransactionMode, use: (stores: Stores) => Promise<T> | T): Promise<T> {
  connection ??= connect();
  const opened = connection;
  try {
    const transaction = (await opened).transaction(STORES, mode);
    const ended = new Promise<void>((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
    });
    const run = async (): Promise<T> => {
      const result = await use({ recent: transaction.objectStore("recent"), work: transaction.objectStore("work") });
      transaction.commit(); // At once, since the page may be about to close.
      return result;
    };
    return (await Promise.all([run(), ended]))[0];
  } catch (error) {
    if (connection === opened) connection = undefined;
    opened.then(
      (database) => database.close(),
      () => {},
    );
    throw error;
  }
}

/**
 * Runs one transaction, in which `use` may await nothing but the stores' requests. A connection can close at any time
 * and with no event, as iOS does to a tab in the background, so a failure is tried once more on a new one.
 */
export function transact<T>(mode: IDBTransactionMode, use: (stores: Stores) => Promise<T> | T): Promise<T> {
  return attempt(mode, use).catch(() => attempt(mode, use));
}
