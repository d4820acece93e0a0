import "./editing";
import "./generating";
