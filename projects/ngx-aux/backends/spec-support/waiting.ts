export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Retries an assertion until it holds. */
export async function eventually(check: () => unknown, timeout = 5000) {
  for (const end = Date.now() + timeout; ; await sleep(5)) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
