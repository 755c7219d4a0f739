export { Memo } from "@docgenrc/core/plugin";
