//! A priority queue for small whole keys.

/// Pops the lowest key, and the newest item among equals. Callers skip items that have gone stale.
#[derive(Default)]
pub struct Buckets {
    /// For each key, 1 + the place of its newest entry, or 0.
    heads: Vec<u32>,
    /// An item, and the head before it.
    entries: Vec<(u32, u32)>,
    lowest: usize,
}

impl Buckets {
    pub fn push(&mut self, key: usize, item: u32) {
        if key >= self.heads.len() {
            self.heads.resize(key + 1, 0);
        }
        self.entries.push((item, self.heads[key]));
        self.heads[key] = self.entries.len() as u32;
        self.lowest = self.lowest.min(key);
    }

    pub fn pop(&mut self) -> Option<u32> {
        while self.heads.get(self.lowest) == Some(&0) {
            self.lowest += 1;
        }
        let Some(head) = self.heads.get_mut(self.lowest) else {
            *self = Self::default();
            return None;
        };
        let item;
        (item, *head) = self.entries[*head as usize - 1];
        Some(item)
    }
}
