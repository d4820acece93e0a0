import { startAmbitPage } from "./ambit/page";
import { startGraphPage } from "./graph/page";
import { send } from "./host";

if (document.body.dataset.page === "ambit") startAmbitPage();
else startGraphPage();
send({ kind: "ready" });
