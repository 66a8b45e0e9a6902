// The main entry's types for a compiler that is older than 5.4, and so has no `NoInfer`. With `skipLibCheck` it
// would take the unknown name for `any` without a word, and every payload would compile.
export * from './dist/index.cjs';

declare global {
  type NoInfer<T> = [T][T extends unknown ? 0 : never];
}
