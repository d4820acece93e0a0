import "./editing";
import "./generating";
import "./drawing";
import "./exchanging";
import "./counting";
import "./restructuring";
import "./ambit";
