// The figures that Ito, Langeveld and Thuswaldner print. They are shown beside the computed ones
// and enter no computation.

interface Published {
  depth: number;
  corners: number;
  bulk: number;
  upper: number;
}

export const UNSORTED: Published = { depth: 12, corners: 0.024002, bulk: -0.04461, upper: -0.020608 };
export const SORTED: Published = { depth: 11, corners: 0.005873, bulk: -0.008701, upper: -0.002828 };
