export { isLedgerUrl } from "./database/location.js";
export { Ledger } from "./ledger.js";
export type { LedgerIdentity, Likeness } from "./chain/identity.js";
export type { Patience } from "./database/patience.js";

export type { Acceptance, AcceptedHold } from "./gates/gatekeeper.js";
export type { Gates, Hold } from "./gates/hold.js";
export type { Stoppage } from "./production/stoppages.js";
export type { Authority } from "./history/bodies.js";
export type { Uncorrected } from "./history/earlier.js";
export type { IndexLoader, MethodRecord, VersionedIndex } from "./history/method.js";
export type { CodeDigest, PluginCode } from "./history/code.js";
export { CodeNeededError } from "./history/replay.js";
export { Inputs } from "./inputs/inputs.js";
export type { InputsOptions } from "./inputs/inputs.js";
export type { InputFile } from "./inputs/stored.js";
export type { Production } from "./production/job.js";
export type { Publication, PublishOptions } from "./production/publish.js";
export type { Correction, RestateOptions } from "./production/restate.js";
export type { Verification, VerifiedIndex, VerifyOptions } from "./production/verify.js";
export type { WithdrawOptions } from "./production/withdraw.js";

export type { HistoryEvent } from "./history/events.js";
export type { LeftLevels } from "./history/left.js";
export type { ForwardCorrection, RestatedLevel, Restatement, Withdrawal } from "./history/restatements.js";
export type { Override, Published, PublishedDay, PublishedIndex, Standing } from "./published.js";
