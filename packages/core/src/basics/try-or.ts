/** For work whose failure is an answer, or is reported elsewhere. */
export function tryOr<Result>(otherwise: Result, work: () => Result): Result {
  try {
    return work();
  } catch {
    return otherwise;
  }
}
