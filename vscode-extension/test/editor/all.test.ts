import "./editing";
import "./generating";
import "./drawing";
import "./counting";
import "./restructuring";
import "./ambit";
