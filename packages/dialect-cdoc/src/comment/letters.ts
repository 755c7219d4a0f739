/** What stands for each kind of character inside a pattern's brackets. */
export interface Alphabet {
  letter: string;
  capital: string;
  digit: string;
}

const ASCII: Alphabet = { letter: "A-Za-z", capital: "A-Z", digit: "0-9" };
const UNICODE: Alphabet = { letter: String.raw`\p{L}`, capital: String.raw`\p{Lu}`, digit: String.raw`\p{N}` };

/** Makes patterns on first use. Unicode's classes take milliseconds to compile, and only text beyond ASCII needs them. */
export function byAlphabet<Made>(make: (alphabet: Alphabet) => Made): (text: string) => Made {
  const made = new Map<Alphabet, Made>();
  return (text) => {
    const alphabet = /[\u0080-\uFFFF]/.test(text) ? UNICODE : ASCII;
    const patterns = made.get(alphabet) ?? make(alphabet);
    made.set(alphabet, patterns);
    return patterns;
  };
}
