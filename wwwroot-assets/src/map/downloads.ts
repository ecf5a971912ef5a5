// On a slow line, files that come together all come late. The world's countries and airports wait for what is in view.
let earlier: Promise<unknown> = Promise.resolve();

export function atOnce<T>(download: Promise<T>): Promise<T> {
  earlier = Promise.allSettled([earlier, download]);
  return download;
}

export const afterOthers = <T>(download: () => Promise<T>): Promise<T> => atOnce(earlier.then(download));
