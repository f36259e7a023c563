// happy-dom's types use a name that Node 20's lack.
declare module "stream/web" {
  type UnderlyingDefaultSource<Chunk> = UnderlyingSource<Chunk>;
}
