/** What a route adds to its request's line in the log. Nothing here may come from the request's body. */
export interface Remarks {
  memo?: "hit" | "miss";
  /** Whether a page came from the edge's cache. */
  cache?: "hit" | "miss";
  /** Units of work that the solver spent. */
  work?: number;
  /** What went wrong without failing the request. */
  faults?: string[];
}

export function noteFault(remarks: Remarks, fault: string): void {
  remarks.faults = [...new Set(remarks.faults).add(fault)];
}
