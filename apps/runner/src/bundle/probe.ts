/** Node does not promise that `standIn` works, so it is tried on this module before a bundle is made. */
export const isStoodIn: boolean = false;
