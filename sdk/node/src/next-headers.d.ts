// The one function that the SDK takes from Next.js, which is too large to install for its types.
declare module "next/headers" {
  export function headers(): Promise<Headers>;
}
