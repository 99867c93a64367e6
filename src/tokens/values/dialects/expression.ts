import { add, type Amount, amountOf, apply, divide, multiply, scale, withUnit } from './amount.ts';

/** Keeps the parser's recursion shallow. */
const LONGEST = 1000;
const PIECE =
  /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]+|%)?|([a-z]+)\(|([-+*/^(,])|\)([a-z]+|%)?)/giy;

interface Piece {
  /** A space stands before it. */
  spaced: boolean;
  amount?: Amount;
  call?: string;
  sign?: string;
  /** The unit that follows a closing bracket. */
  unit?: string;
}

/** Recursive descent. Each rule gives nothing for what is not arithmetic. */
class Parser {
  private index = 0;

  constructor(private readonly pieces: Piece[]) {}

  list(): Amount[] | undefined {
    const amounts: Amount[] = [];
    while (this.index < this.pieces.length) {
      const amount =
        amounts.length === 0 || this.pieces[this.index]?.spaced ? this.sum() : undefined;
      if (!amount) return undefined;
      amounts.push(amount);
    }
    return amounts.length ? amounts : undefined;
  }

  private take(...signs: string[]): string | undefined {
    const sign = signs.find((candidate) => candidate === this.pieces[this.index]?.sign);
    if (sign) this.index++;
    return sign;
  }

  private sum(): Amount | undefined {
    let left = this.product();
    while (left) {
      const [before, after] = [
        this.pieces[this.index]?.spaced,
        this.pieces[this.index + 1]?.spaced,
      ];
      // "4 -8" is two values.
      const sign = before && !after ? undefined : this.take('+', '-');
      if (!sign) break;
      const right = this.product();
      left = right && add(left, scale(right, sign === '-' ? -1 : 1));
      // CSS wants a space on both sides.
      if (left && !before) left.exact = false;
    }
    return left;
  }

  private product(): Amount | undefined {
    let left = this.signed();
    for (let sign = this.take('*', '/'); left && sign; sign = this.take('*', '/')) {
      const right = this.signed();
      left = right && (sign === '*' ? multiply(left, right) : divide(left, right));
    }
    return left;
  }

  private signed(): Amount | undefined {
    const sign = this.take('-', '+');
    if (sign) {
      const next = this.pieces[this.index];
      const amount = this.signed();
      const exact = Boolean(amount?.exact && next?.amount && !next.spaced);
      return amount && { ...scale(amount, sign === '-' ? -1 : 1), exact };
    }
    const base = this.atom();
    if (!base || !this.take('^')) return base;
    const exponent = this.signed();
    return exponent && apply('pow', [base, exponent]);
  }

  private atom(): Amount | undefined {
    const { amount, call, sign } = this.pieces[this.index++] ?? {};
    if (amount || (!call && sign !== '(')) return amount;
    const inner: Amount[] = [];
    do {
      const item = this.sum();
      if (!item) return undefined;
      inner.push(item);
    } while (this.take(','));
    const unit = this.pieces[this.index]?.unit;
    const result = this.take(')') ? apply(call ?? 'calc', inner) : undefined;
    return result && unit ? withUnit(result, unit) : result;
  }
}

/** Works out one expression, or several with spaces between. Nothing, if the text is anything else. */
export function calculate(text: string): Amount[] | undefined {
  const source = text.trim();
  if (source.length > LONGEST) return undefined;
  const matches = [...source.matchAll(PIECE)];
  if (matches.reduce((length, [match]) => length + match.length, 0) !== source.length)
    return undefined;
  const pieces = matches.map(([, space, number, unit = '', call, sign, last]) => ({
    spaced: Boolean(space),
    amount: number === undefined ? undefined : amountOf(Number(number), unit.toLowerCase(), true),
    call: call?.toLowerCase(),
    sign: (number ?? call) ? undefined : (sign ?? ')'),
    unit: last?.toLowerCase(),
  }));
  return new Parser(pieces).list();
}
