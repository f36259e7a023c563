// A zip archive's checksums, which fflate does not check. A damaged part can unpack into other figures.

const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

const REMAINDERS = Uint32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** @param {Uint8Array} bytes */
export function crc32(bytes) {
  let remainder = ~0;
  for (let at = 0; at < bytes.length; at++) remainder = REMAINDERS[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}

/**
 * Those in the archive's directory. Packed data that looks like an entry only adds one that no part has.
 * @param {Uint8Array} archive
 */
export function statedChecksums(archive) {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  /** @type {Set<number>} */
  const checksums = new Set();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= archive.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}
