export { Confirm } from "./Confirm";
export { Export } from "./Export";
export { Receipt, ReceiptCheck } from "./Receipt";
export { Share } from "./Share";
