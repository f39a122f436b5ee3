// class-transformer and class-validator have no hook for a class, and no declarations beside the modules that do the work.
declare module 'class-transformer/cjs/TransformOperationExecutor.js' {
  export const TransformOperationExecutor: { readonly prototype: { readonly transformationType: number } };
}

declare module 'class-validator/cjs/validation/ValidationExecutor.js' {
  export const ValidationExecutor: { readonly prototype: object };
}
