import { UNMINIFIED, workerScript } from "../../scripts/site.ts";

export default ({ provide }) => provide("workerScript", workerScript(UNMINIFIED));
