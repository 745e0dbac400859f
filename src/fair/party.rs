//! Whom the running task works for, and that party's share of a listener's requests.

use std::cell::RefCell;
use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::{Arc, Mutex};

use uuid::Uuid;

use super::{has_room, lock};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Party {
    /// A request that has not been recognised, by the network that it came from.
    Address(IpAddr),
    /// A tenant's sites, admins and known users. The nil id stands for the operators.
    Tenant(Uuid),
    /// Whoever visits a tenant's public routes and proves nothing. The nil id stands for the console's sign-in.
    Strangers(Uuid),
    Vault,
    /// Readiness checks.
    Health,
    /// The work that many tenants' logins share. It is served first.
    Logins,
    /// The work that no request started.
    Upkeep,
}

tokio::task_local! {
    static SEAT: RefCell<Seat>;
}

impl Party {
    pub(crate) fn current() -> Self {
        SEAT.try_with(|seat| seat.borrow().party).unwrap_or(Self::Upkeep)
    }

    /// Makes the running request this party's. It returns false, and changes nothing, if the party has no room.
    #[must_use]
    pub(crate) fn take_over(self) -> bool {
        let change = |seat: &mut Seat| seat.party == self || seat.give_to(self);
        SEAT.try_with(|seat| change(&mut seat.borrow_mut())).unwrap_or(true)
    }

    /// Runs work of this party that is no request.
    pub(crate) fn scope<F: Future>(self, work: F) -> impl Future<Output = F::Output> {
        Seat { seats: Seats::new(1), party: self }.scope(work)
    }
}

/// The places for requests in flight.
#[derive(Clone)]
pub(crate) struct Seats {
    limit: usize,
    taken: Arc<Mutex<Taken>>,
}

#[derive(Default)]
struct Taken {
    total: usize,
    by_party: HashMap<Party, usize>,
}

impl Taken {
    fn add(&mut self, party: Party) {
        self.total += 1;
        *self.by_party.entry(party).or_default() += 1;
    }

    fn remove(&mut self, party: Party) {
        let Some(own) = self.by_party.get_mut(&party) else { return };
        (self.total, *own) = (self.total - 1, *own - 1);
        if *own == 0 {
            self.by_party.remove(&party);
        }
    }

    fn has_room(&self, limit: usize, party: Party) -> bool {
        let own = self.by_party.get(&party).copied().unwrap_or(0);
        // Shares add up to more than the limit when many parties come one after another, so there is a ceiling.
        has_room(limit, self.total, self.by_party.len(), own) && self.total < limit * 4
    }
}

/// One request's place, until it is dropped.
pub(crate) struct Seat {
    seats: Seats,
    party: Party,
}

impl Seats {
    pub(crate) fn new(limit: usize) -> Self {
        Self { limit, taken: Arc::default() }
    }

    pub(crate) fn take(&self, party: Party) -> Option<Seat> {
        let mut taken = lock(&self.taken);
        taken.has_room(self.limit, party).then(|| {
            taken.add(party);
            Seat { seats: self.clone(), party }
        })
    }
}

impl Seat {
    pub(crate) fn scope<F: Future>(self, work: F) -> impl Future<Output = F::Output> {
        SEAT.scope(RefCell::new(self), work)
    }

    fn give_to(&mut self, party: Party) -> bool {
        let mut taken = lock(&self.seats.taken);
        taken.remove(self.party);
        if taken.has_room(self.seats.limit, party) {
            self.party = party;
        }
        taken.add(self.party);
        self.party == party
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        lock(&self.seats.taken).remove(self.party);
    }
}
