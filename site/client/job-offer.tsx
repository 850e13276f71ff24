import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type JobAccess, type JobOrder, jobAccess, jobUrl, savedToken, startJob } from "./jobs.ts";
import { reasonOf } from "./service.ts";

interface JobButtonProps {
  readonly label: string;
  readonly hint?: string;
  /** Starts or cancels a job. */
  readonly act: (token?: string) => Promise<void>;
}

/** A button for something that only a service with jobs can do. It asks for the operator's token where one is needed. */
export function JobButton({ label, hint, act }: JobButtonProps): JSX.Element | null {
  const [access, setAccess] = useState<JobAccess>("off");
  const [token, setToken] = useState("");
  const [{ busy, error }, setState] = useState({ busy: false, error: "" });
  useEffect(() => {
    setToken(savedToken() ?? "");
    void jobAccess().then(setAccess);
  }, []);
  if (access === "off") return null;

  const press = async (): Promise<void> => {
    setState({ busy: true, error: "" });
    try {
      await act(token.trim() || undefined);
      setState({ busy: false, error: "" });
    } catch (failure) {
      setState({ busy: false, error: reasonOf(failure) });
    }
  };
  return (
    <div class="stack" style={{ "--gap": "0.4rem" }}>
      {hint && <p class="hint">{hint}</p>}
      {access === "token" && (
        <label class="field">
          <span>The operator's token</span>
          <input
            type="password"
            autocomplete="off"
            value={token}
            onInput={(event) => setToken(event.currentTarget.value)}
          />
        </label>
      )}
      <p>
        <button type="button" class="small" disabled={busy} onClick={press}>
          {label}
        </button>
      </p>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

/** Offers to run a request as a job, and goes to the job's page. It shows nothing unless the service has jobs. */
export function JobOffer({ kind, request }: JobOrder): JSX.Element {
  return (
    <JobButton
      label="Run it as a job"
      hint="The service can run this as a job. You may then close the page, and come back for the answer."
      act={async (token) => location.assign(jobUrl((await startJob({ kind, request }, token)).id))}
    />
  );
}
