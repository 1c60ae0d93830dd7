// Factors that are formed on first use, from what a factorization kept outside the arena.
import type { DType } from '../../types/dtype.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Block } from '../kernel/machine/block.js';
import { type Dense, load, requireWithinLimit, store } from '../matrix/index.js';

/** Runs `form` on first use and keeps its result. A call that throws is tried again. */
export function once<Value>(form: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: form() }).value;
}

/** A function for each factor. A result takes this object over, and puts each factor in the place of its function. */
type Formers<Factors> = { [K in keyof Factors]: () => Factors[K] };
type Table = Record<PropertyKey, unknown>;

function formed(formers: Table, name: PropertyKey): unknown {
  const entry = formers[name];
  return typeof entry === 'function' ? (formers[name] = (entry as () => unknown)()) : entry;
}

/** It holds a function, which a reactive proxy passes through as it is. */
const READ = /* @__PURE__ */ Symbol();

/** Without this, `console.log` would show each factor as `[Getter]`. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
const showFactors: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

/** One getter for each name. With getters of its own, every result would need a hidden class of its own too. */
const getters: Record<string, PropertyDescriptor & ThisType<{ [READ]: (name: string) => unknown }>> = {};

function defineGetters(target: object, formers: Table): object {
  Object.defineProperty(target, READ, { value: (name: string) => formed(formers, name) });
  Object.defineProperty(target, INSPECT, showFactors);
  for (const name of Object.keys(formers)) {
    getters[name] ??= {
      get(): unknown {
        return this[READ](name);
      },
      enumerable: true,
    };
    Object.defineProperty(target, name, getters[name]);
  }
  return target;
}

/**
 * A plain object of read-only, enumerable properties that are formed on first use, so that destructuring works and a
 * factor that nobody reads costs nothing.
 */
export function lazy<Factors>(formers: Formers<Factors>): Factors {
  return defineGetters({}, formers) as Factors;
}

/**
 * What stands behind a result with methods. Defining one property takes as long as a whole 3×3 factorization, so a proxy
 * answers plain reads. Any other use, such as spreading or freezing, first turns this into the object that `lazy` makes.
 */
class Pending {
  /** Undefined once the properties are defined. */
  #members: Table | undefined;
  readonly #formers: Table;

  constructor(members: Table, formers: Table) {
    this.#members = members;
    this.#formers = formers;
  }

  #settled(): this {
    const members = this.#members;
    if (!members) return this;
    this.#members = undefined;
    Object.setPrototypeOf(this, Object.prototype);
    defineGetters(Object.assign(this, members), this.#formers);
    return this;
  }

  static traps(): ProxyHandler<Pending> {
    // Node looks past a proxy for this. A computed key in the class's body would keep the class in every bundle.
    Object.defineProperty(Pending.prototype, INSPECT, {
      value(this: Pending): object {
        return { ...(#members in this ? this.#settled() : this) };
      },
    });
    const traps: ProxyHandler<Pending> = {
      get(target, name): unknown {
        const members = target.#members;
        return (members && (members[name] ?? formed(target.#formers, name))) ?? Reflect.get(target, name);
      },
    };
    // Reflect has one function for each trap.
    for (const trap of Object.getOwnPropertyNames(Reflect) as 'has'[]) {
      if (!(trap in traps)) traps[trap] = (target, ...rest) => Reflect[trap](target.#settled(), ...rest);
    }
    // The REPL prints the own properties of a handler.
    return Object.create(traps) as ProxyHandler<Pending>;
  }
}

const traps = /* @__PURE__ */ Pending.traps();

/** The members, and the factors as `lazy` has them. Like any object with methods, it cannot be posted to a worker. */
export function withLazy<Members extends object, Factors>(
  members: Members,
  formers: Formers<Factors>,
): Members & Factors {
  return new Proxy<object>(new Pending(members as Table, formers), traps) as Members & Factors;
}

/** Gives a block when it is called, inside `withScratch`. It holds nothing in the arena, so it may be called much later. */
export type Former = () => Block;

export function keep(block: Block): Former {
  const kept = store(block);
  return () => load(kept);
}

/** A function that forms a factor and copies it out, for `withLazy`. */
export function factor(form: Former, dtype: DType): () => Dense {
  return () => withScratch(() => store(form(), dtype));
}

/**
 * A factor that may be far larger than the input. It is refused by its shape when it is read, so the other members of the
 * result stay within reach.
 */
export function limited(op: string, nrows: number, ncols: number, form: () => Dense): () => Dense {
  return () => {
    requireWithinLimit(op, nrows, ncols);
    return form();
  };
}
