//! Independent work on all cores, where the build has threads.

/// The results for `0..count`, in order.
#[cfg(feature = "parallel")]
pub fn map<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    use rayon::prelude::*;
    (0..count).into_par_iter().map(work).collect()
}

/// The results for `0..count`, in order.
#[cfg(not(feature = "parallel"))]
pub fn map<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    (0..count).map(work).collect()
}
