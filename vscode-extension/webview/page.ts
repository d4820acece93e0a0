import { startGraphPage } from "./graph/page";
import { send } from "./host";

startGraphPage();
send({ kind: "ready" });
