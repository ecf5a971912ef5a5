const cell = 4;

/** Which parts of a sheet its labels and markers cover, in cells of a few pixels. */
export class Room {
  private readonly columns: number;
  private readonly rows: number;
  private readonly taken: Uint8Array;

  constructor(width: number, height: number) {
    this.columns = Math.floor(width / cell) + 1;
    this.rows = Math.floor(height / cell) + 1;
    this.taken = new Uint8Array(this.columns * this.rows);
  }

  isFree(left: number, top: number, width: number, height: number): boolean {
    const [firstColumn, endColumn] = span(left, width, this.columns);
    const [firstRow, endRow] = span(top, height, this.rows);
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        if (this.taken[row * this.columns + column]) {
          return false;
        }
      }
    }
    return true;
  }

  take(left: number, top: number, width: number, height: number): void {
    const [firstColumn, endColumn] = span(left, width, this.columns);
    const [firstRow, endRow] = span(top, height, this.rows);
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        this.taken[row * this.columns + column] = 1;
      }
    }
  }

  isLike(other: Room): boolean {
    return this.taken.length === other.taken.length && this.taken.every((value, i) => value === other.taken[i]);
  }
}

/** The first cell that a stretch of pixels touches, and the one after its last. */
function span(start: number, length: number, cells: number): [number, number] {
  return [Math.max(0, Math.floor(start / cell)), Math.min(cells, Math.floor((start + length) / cell) + 1)];
}
