//! A queue with a line for each party, which serves the lines in turn.

use std::collections::{HashMap, VecDeque};

use super::{Party, has_room};

pub(crate) struct Queue<T> {
    /// No line is empty.
    lines: HashMap<Party, VecDeque<T>>,
    order: VecDeque<Party>,
    length: usize,
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        Self { lines: HashMap::new(), order: VecDeque::new(), length: 0 }
    }
}

impl<T> Queue<T> {
    pub(crate) fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub(crate) fn has_room(&self, party: Party, limit: usize) -> bool {
        has_room(limit, self.length, self.lines.len(), self.lines.get(&party).map_or(0, VecDeque::len))
    }

    pub(crate) fn push(&mut self, party: Party, item: T) {
        let line = self.lines.entry(party).or_default();
        match party {
            _ if !line.is_empty() => {}
            Party::Logins => self.order.push_front(party),
            _ => self.order.push_back(party),
        }
        line.push_back(item);
        self.length += 1;
    }

    pub(crate) fn pop(&mut self) -> Option<T> {
        let party = self.order.pop_front()?;
        let line = self.lines.get_mut(&party)?;
        let item = line.pop_front();
        self.length -= 1;
        if line.is_empty() {
            self.lines.remove(&party);
        } else {
            self.order.push_back(party);
        }
        item
    }

    pub(crate) fn retain(&mut self, keep: impl Fn(&T) -> bool) {
        self.lines.values_mut().for_each(|line| line.retain(&keep));
        self.lines.retain(|_, line| !line.is_empty());
        self.order.retain(|party| self.lines.contains_key(party));
        self.length = self.lines.values().map(VecDeque::len).sum();
    }
}
