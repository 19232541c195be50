/** How to make a value of a type, from `type_factories.json`. */
export type Factory = { strategy: 'factory'; expr: string } | { strategy: 'zeroed' } | { strategy: 'dummy' };

/** What an expression yields. */
export type ExpressionKind = 'value' | 'pointer' | 'reference';

/** How to make the object that a method is called on, from `instance_strategies.json`. */
export type InstanceStrategy = { expr: string; subject: ExpressionKind } | OwnerStrategy;

/** The object is what a call on its owner returns. */
export interface OwnerStrategy {
  ownerType: string;
  ownerExpr: string;
  ownerSubject: ExpressionKind;
  callable: string;
  subject: ExpressionKind;
}

/** Types are named without `const`, `*`, `&`, `struct` or `class`. */
export interface Strategies {
  factories: { types: Record<string, Factory>; functions: Record<string, Record<string, Factory>> };
  instances: { types: Record<string, InstanceStrategy>; functions: Record<string, InstanceStrategy> };
  /** From `default_values.json`, keyed as there, with underscores for spaces: `unsigned_int`. */
  defaults: Record<string, string>;
}
