/** The checksum of zlib. It tells a change by accident or by hand, and is no defence against fraud. */
export function crc32(content: string | Uint8Array): number {
  let crc = -1;
  for (const byte of typeof content === "string" ? new TextEncoder().encode(content) : content) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}
