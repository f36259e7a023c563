// The part of saxen that the workbook reader uses. The package has no types of its own.

declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      listener: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: "text", listener: (text: string, decode: Decode) => void): this;
    on(event: "closeTag" | "cdata", listener: (nameOrText: string) => void): this;
    parse(xml: string): void;
  }
}
