const PITCH = 880;
const SECONDS = 0.12;
/** Loud enough to hear, and no more. */
const FULL_GAIN = 0.06;

let audio: AudioContext | undefined;

/** As for X's bell, -100 is silent and 100 is the loudest. */
export function ringBell(volume: number): void {
  // A page that has not been touched may make no sound, and would save this one up for later.
  if (volume <= -100 || !navigator.userActivation.hasBeenActive) return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: PITCH });
  const loudness = new GainNode(audio);
  const end = audio.currentTime + SECONDS;
  loudness.gain.setValueAtTime((FULL_GAIN * (volume + 100)) / 200, audio.currentTime);
  loudness.gain.linearRampToValueAtTime(0, end);
  tone.connect(loudness).connect(audio.destination);
  tone.start();
  tone.stop(end);
}
