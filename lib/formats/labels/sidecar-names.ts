// Which photo a sidecar is for, by its name. The browser uses this file too.

export const isSidecarName = (name: string): boolean => /\.xmp$/i.test(name);

/** digiKam and darktable add .xmp to a photo's whole name. The others put it in place of the extension. */
export const sidecarNamesOf = (photo: string): [own: string, shared: string] => [
  `${photo}.xmp`,
  `${photo.replace(/\.\w+$/, '')}.xmp`,
];
