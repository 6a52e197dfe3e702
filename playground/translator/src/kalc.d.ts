declare module '*.kalc' {
  export default function run(): number[]
}
