import type { AnyMatrix } from '../aliases.js';
import type { Complex, ComplexLike } from '../complex.js';
import type { DType, Scalar } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Mismatch } from '../rules/constraints.js';
import type { Dim, Exactly, IfSame } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { View } from '../storage.js';
import type { FormulaOperators as Operators } from './operators.js';
import type { FormulaSyntax as Syntax } from './syntax.js';

/** What the compiler makes of a formula. It runs the steps on a stack of types, up to the first rule that is broken. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace Formula {
  /** The outcome for a formula. */
  interface Verdict<out Value, in Rule> {
    /** The type of the result. */
    value: Value;
    /** A parameter, so that inference joins the rules of a union of formulas by intersection. */
    meet: (rule: Rule) => void;
  }

  /** An owned matrix of any type and shape. */
  type SomeMatrix = Matrix<AnyMatrix['dtype'], AnyMatrix['nrows'], AnyMatrix['ncols']>;

  /** The value suits any use, so that one mistake gives one error. */
  type Refused<Rule> = Verdict<SomeMatrix, Rule>;

  /** No rule is broken. */
  type Accepted<Value> = Verdict<Value, unknown>;

  /** The part of a matrix that a formula reads. */
  type MatrixOperand = { dtype: DType; nrows: Dim; ncols: Dim; storage: View };

  /** Every name is checked before any operator is. An operand of type `any` ends the checks, and gives `any`. */
  type Admit<Steps, Operands, All> = Steps extends [[infer Operator, infer Name extends string], ...infer Rest]
    ? Operator extends 'name'
      ? Name extends keyof Operands
        ? IsProven<Name, 0 extends 1 & Operands[Name] ? 'yes' : 'no'> extends true
          ? Accepted<Operands[Name]>
          : true extends IsMatrix<Name, Operands[Name]> | Operators.Is<Name, Operands[Name], number | ComplexLike>
            ? Admit<Rest, Operands, All>
            : Refused<Mismatch<`calc: ${Name} is neither a matrix nor a number`>>
        : Refused<Mismatch<`calc: ${Name} is not among the operands`>>
      : Admit<Rest, Operands, All>
    : Run<All, Operands, []>;

  /** Whether an operand is a matrix. */
  type IsMatrix<Go, X> = Operators.Is<Go, X, MatrixOperand>;

  /** An operand as a value. */
  type Read<Go, X> = IsMatrix<Go, X> extends true ? ReadMatrix<X> : Operators.GivesScalar<X>;

  /** The bound of an `infer` admits a type parameter by its constraint. */
  type ReadMatrix<X> =
    Exactly<X> extends Exactly<infer M extends MatrixOperand>
      ? Operators.GivesMatrix<M['dtype'], M['nrows'], M['ncols']>
      : never;

  /** Takes the steps one at a time. */
  type Run<Steps, Operands, Stack extends unknown[]> = Steps extends [
    [infer Operator, infer At extends string],
    ...infer Rest,
  ]
    ? Operator extends 'name'
      ? Run<Rest, Operands, [Read<At, Operands[At & keyof Operands]>[0], ...Stack]>
      : Operator extends 'number'
        ? Run<Rest, Operands, [[number], ...Stack]>
        : Operator extends 'neg' | "'" | 'inv' | '^' | '^-'
          ? Push<Operators.Unary<Operator, At, Stack[0]>, Rest, Operands, Popped<Stack>>
          : Push<Operators.Binary<Operator, At, Stack[1], Stack[0]>, Rest, Operands, Popped<Popped<Stack>>>
    : Accepted<Finished<Steps, Stack[0]>>;

  /** The stack without its top. */
  type Popped<Stack> = Stack extends [unknown, ...infer Below] ? Below : [];

  /** A rule holds if it takes the `this` of a plain call, as one that still waits may do by the laws of sizes. */
  type Push<Outcome, Steps, Operands, Stack extends unknown[]> = Outcome extends [infer Value, infer Rule]
    ? Operators.Is<Steps, void, Rule> extends true
      ? Run<Steps, Operands, [Value, ...Stack]>
      : Refused<Rule>
    : never;

  /** A value as the type that the caller gets. */
  type Finished<Go, Value> = Value extends [infer T extends DType, infer R extends Dim, infer C extends Dim]
    ? Matrix<T, R, C>
    : Value extends [infer X]
      ? Operators.Is<Go, X, number> extends true
        ? number
        : Operators.Is<Go, X, ComplexLike> extends true
          ? Complex
          : RealOrComplex<Go, X>
      : never;

  /** In generic code, arithmetic on `Scalar<T>` stays in it. */
  type RealOrComplex<Go, X> = [Go, [X]] extends [unknown, [Scalar<infer T extends DType>] | [unknown]]
    ? IsProven<Go, IfSame<X, Scalar<T>, 'yes', 'no'>> extends true
      ? X
      : number | Complex
    : never;

  /** The verdict on the steps of a formula, or on the sentence for its syntax. */
  type JudgeLiteral<Parsed, Operands> = Parsed extends string
    ? Refused<Mismatch<Parsed>>
    : IsProven<Parsed, keyof Operands extends PropertyKey ? 'yes' : 'no'> extends true
      ? Admit<Parsed, Operands, Parsed>
      : Refused<Mismatch<'calc: the operands are of a generic type, as `this` is; list them, as in { A, B }'>>;

  /** A record requires no key if its keys are not spelled out, as those of `string` and `A^${number}` are not. */
  type Judge<S extends string, Operands> = S extends unknown
    ? Record<never, never> extends Record<S, true>
      ? Accepted<SomeMatrix | number | Complex>
      : JudgeLiteral<Syntax.Parse<S>, Operands>
    : never;

  /** `unknown` if the formula is right for these operands, and otherwise the rule that it breaks. */
  type Check<S extends string, Operands> = Judge<S, Operands> extends Verdict<unknown, infer Rule> ? Rule : never;

  /** The type of the formula's value. */
  type Result<S extends string, Operands> = Judge<S, Operands> extends Verdict<infer Value, never> ? Value : never;
}
