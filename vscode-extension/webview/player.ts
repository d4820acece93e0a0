import { button } from "./dom";

const BEAT_MS = 600;

/** A Play button that repeats a step until it is pressed again or stopped. */
export class Player {
  readonly button: HTMLButtonElement;
  private timer = 0;

  constructor(private readonly step: () => void) {
    this.button = button(
      "Play",
      "Step on by itself",
      () => (this.timer ? this.stop() : this.start()),
      "primary",
    );
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = 0;
    this.button.textContent = "Play";
  }

  private start(): void {
    this.timer = window.setInterval(this.step, BEAT_MS);
    this.button.textContent = "Pause";
    this.step();
  }
}
