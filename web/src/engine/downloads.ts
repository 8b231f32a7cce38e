import { signal } from "@preact/signals";
import type { Module } from "../model/wire";

/** The modules that are being fetched or compiled, and the share of each that has arrived. */
export const downloads = signal<Partial<Record<Module, number>>>({});

/** Lists a module for as long as `load` takes, which is given a function to report its progress to. */
export async function tracked<T>(name: Module, load: (report: (share: number) => void) => Promise<T>): Promise<T> {
  const report = (share: number): void => {
    if (name in downloads.peek()) downloads.value = { ...downloads.peek(), [name]: share };
  };
  downloads.value = { ...downloads.peek(), [name]: 0 };
  try {
    return await load(report);
  } finally {
    const { [name]: _, ...others } = downloads.peek();
    downloads.value = others;
  }
}
